export const HELP = `Usage: mba-diff [OPTION]... OLD NEW
       mba-diff --apply [OPTION]... OLD PATCH-OR-DELTA
Show the fewest changes that turn OLD into NEW. Each is a file or a folder;
- is standard input.

What is compared (lines, by default):
      --words               words, marked inline as [-old-]{+new+}
      --chars               characters, marked in the same way
      --bytes               bytes, in a hex view
  -a, --text                take binary files for text
  -i, --ignore-case         upper and lower case are equal
  -b, --ignore-space-change all runs of white space are equal
  -w, --ignore-all-space    white space does not count
  -B, --ignore-blank-lines  a change of blank lines only does not count
      --strip-trailing-cr   CRLF equals LF
      --ignore-encoding     UTF-8, UTF-16 and Windows-1252 are equal, BOM or not

What is written (a unified patch, by default):
  -u                        a unified patch, as without this flag
  -U, --unified=N           N lines of context (3)
  -p, --show-c-function     after each @@, the function that the hunk is in
  -L, --label NAME          the name for OLD, and given again, for NEW
      --color[=WHEN]        always (when given alone), never or auto (the default)
      --no-readable         leave changes where libmba puts them
      --min-match N         join changes that have fewer than N equal lines,
                            words, characters or bytes between them (1)
  -q, --brief               only whether the files differ
  -s, --report-identical-files
                            print a line for files that are equal
      --stat                the changed lines of each file, counted as by git
      --json                the distance and the {op, off, len} records
      --graph               the edit graph as SVG, up to 100 elements a side
      --delta               a compact byte delta
  -d, --minimal             with --delta, the fewest edits and not the fewest bytes

Folders:
  -r, --recursive           compare the folders within them too
  -N, --new-file            a file that one side lacks counts as empty
  -x, --exclude PATTERN     leave out names that match, as in -x '*.o'

Applying, to standard output:
      --apply               the file that a unified patch or a delta makes of OLD
  -R, --reverse             undo the patch
  -F, --fuzz N              N lines of context at each end may fail to match (0)
      --recount             ignore the counts in each @@ line
  -b, -w                    ignore white space and CRLF when a hunk is sought

Time:
  -H, --no-minimal, --speed-large-files
                            near-linear time, and the fewest changes if that is quick
      --dmax N              give up if the distance is N or more
      --timeout MS          give up after MS milliseconds, or seconds as in 5s

  -h, --help                show this text
  -v, --version             show the version

A file may have up to 128 MiB; with --bytes or a delta, 1000 MiB; with a patch,
500 MiB. To tell whether files are equal or binary, there is no limit.
The exit status is 0 if the files are equal, 1 if they differ, and 2 for trouble.
`;

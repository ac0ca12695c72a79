// The file format of libmba's bindiff example, and our trailer: see docs/bytes.md.

/** What the header and the trailer start with. The second is "MDT1". */
export const MAGIC = { header: 0xbd1f, trailer: 0x4d445431 } as const;
export const VERSION = 1;

/** Where each field lies in the header, in a record, and in the trailer; and the size of each. */
export const HEADER = { magic: 0, version: 2, count: 4, size: 8 } as const;
export const RECORD = { op: 0, mark: 2, off: 4, len: 8, size: 12 } as const;
export const TRAILER = {
  magic: 0,
  baseLength: 4,
  baseCrc: 8,
  targetLength: 12,
  targetCrc: 16,
  ownCrc: 20,
  size: 24,
} as const;

/** What C writes in each record's unused field, and what we write, "MD", so that a lost trailer shows. */
export const MARK = { noTrailer: 0x00ab, hasTrailer: 0x4d44 } as const;

/** Offsets into the file are 32 bits. */
export const MAX_DELTA_SIZE = 0xffffffff;

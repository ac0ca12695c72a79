// Files of published packages that cannot be installed side by side, or on every machine.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { samplePath } from './samples.js';

function tarballOf(spec) {
  const folder = samplePath('.packed');
  const path = `${folder}/${spec.replace(/\W/g, '-')}.tgz`;
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    const name = execFileSync('npm', ['pack', '--silent', spec], { cwd: folder, encoding: 'utf8' });
    renameSync(`${folder}/${name.trim()}`, path);
  }
  return path;
}

/** The bytes of one file in each of two versions of a package; without `file`, of the whole tar. */
export function published(name, versions, file) {
  return versions.map((version) => {
    const tarball = tarballOf(`${name}@${version}`);
    const bytes = file
      ? execFileSync('tar', ['-xzOf', tarball, `package/${file}`], { maxBuffer: 2 ** 28 })
      : gunzipSync(readFileSync(tarball));
    return new Uint8Array(bytes);
  });
}

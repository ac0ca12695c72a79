// Assembles the vector kernel, and writes it as a module that the engine imports.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = 'src/engine/columns';

export async function assembleKernel() {
  const { parseWat } = await loadWabt();
  const module = parseWat('kernel.wat', readFileSync(`${FOLDER}/kernel.wat`, 'utf8'));
  module.validate();
  const hex = Buffer.from(module.toBinary({}).buffer).toString('hex');
  writeFileSync(
    `${FOLDER}/kernel.generated.ts`,
    `// The build writes this from kernel.wat: a character for each byte.
export const KERNEL =
  '${hex.replace(/../g, '\\x$&')}';
`,
  );
}

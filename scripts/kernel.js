// Assembles the vector kernel, and writes it as a module that the engine imports.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = 'src/engine/columns';
/** With this, the commonest bytes need no escape in a minified string. */
const KERNEL_MASK = 60;

export async function assembleKernel() {
  const { parseWat } = await loadWabt();
  const module = parseWat('kernel.wat', readFileSync(`${FOLDER}/kernel.wat`, 'utf8'));
  module.validate();
  const bytes = module.toBinary({}).buffer.map((byte) => byte ^ KERNEL_MASK);
  const hex = Buffer.from(bytes).toString('hex');
  writeFileSync(
    `${FOLDER}/kernel.generated.ts`,
    `// The build writes this from kernel.wat: a character for each byte, XORed with the mask.
export const KERNEL_MASK = ${KERNEL_MASK};
export const KERNEL =
  '${hex.replace(/../g, '\\x$&')}';
`,
  );
}

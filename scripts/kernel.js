// Assembles the vector kernel, and writes it as a module that the engine imports.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = 'src/engine/bit-parallel';

export async function assembleKernel() {
  const { parseWat } = await loadWabt();
  const module = parseWat('kernel.wat', readFileSync(`${FOLDER}/kernel.wat`, 'utf8'));
  module.validate();
  writeFileSync(
    `${FOLDER}/kernel.generated.ts`,
    `// The build writes this from kernel.wat.
export const KERNEL_BYTES: readonly number[] = [${module.toBinary({}).buffer.join(', ')}];
`,
  );
}

/** Compiles the AssemblyScript kernel, and inlines it as a module so that there is no file to fetch. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const root = fileURLToPath(new URL('..', import.meta.url));
const kernel = 'packages/ecs/src/kernel';
const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];

let binary: Uint8Array | undefined;
const { error, stderr } = await asc.main(
  [`${kernel}/assembly/index.ts`, '--baseDir', root, '-o', 'kernel.wasm', ...flags],
  {
    writeFile(_name, contents) {
      if (contents instanceof Uint8Array) binary = contents;
    },
  },
);
if (error || !binary) throw new Error(`The kernel did not compile:\n${stderr.toString()}`);

writeFileSync(
  `${root}/${kernel}/simd-binary.ts`,
  `// Generated from ./assembly by scripts/build-kernel.ts.\nexport const SIMD_BINARY: readonly number[] = [${binary.join()}];\n`,
);
console.log(`Built the SIMD kernel: ${binary.length} bytes.`);

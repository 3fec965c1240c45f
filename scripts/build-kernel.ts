/** Compiles the AssemblyScript kernels, and inlines each as a module so that there is no file to fetch. Hex gzips best. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const root = fileURLToPath(new URL('..', import.meta.url));
const kernel = 'packages/ecs/src/kernel';
const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];

/** Node 20 inlines nothing in WebAssembly, and a call from a loop spills every vector register. */
function inlineAllCalls(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setAlwaysInlineMaxSize(100_000);
  module.runPasses(['inlining-optimizing']);
  module.optimize();
  return module.emitBinary();
}

async function build(entry: string, output: string, name: string): Promise<void> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    [`${kernel}/assembly/${entry}`, '--baseDir', root, '-o', 'kernel.wasm', ...flags],
    {
      writeFile(_name, contents) {
        if (contents instanceof Uint8Array) binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`${entry} did not compile:\n${stderr.toString()}`);
  binary = inlineAllCalls(binary);
  const header = `// Generated from ./assembly/${entry} by scripts/build-kernel.ts.`;
  writeFileSync(
    `${root}/${kernel}/${output}`,
    `${header}\n// Not a constant, which the build would copy into its user.\nexport const ${name} = (): string => '${Buffer.from(binary).toString('hex')}';\n`,
  );
  console.log(`Built ${output}: ${binary.length} bytes of WebAssembly.`);
}

await build('index.ts', 'simd-binary.ts', 'simdBinary');
await build('morph.ts', 'morph-binary.ts', 'morphBinary');

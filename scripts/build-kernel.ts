/** Compiles the AssemblyScript kernels, and inlines each as a module so that there is no file to fetch. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { toText } from '../packages/ecs/src/kernel/binary-text.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const kernel = 'packages/ecs/src/kernel';
const flags = [
  '-O3',
  '--shrinkLevel',
  '1',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--importMemory',
  '--noExportMemory',
  '--noAssert',
];

/** Not every browser inlines calls in WebAssembly, and a call from a loop spills every vector register. */
function inlineAllCalls(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setAlwaysInlineMaxSize(100_000);
  module.runPasses(['inlining-optimizing']);
  module.optimize();
  // These only number the locals and the functions anew, in a way that gzips better.
  module.runPasses(['ssa-nomerge', 'coalesce-locals', 'reorder-locals', 'reorder-functions-by-name']);
  return module.emitBinary();
}

/** `stages` is the type of its exports, from the file `from` of the kernel's folder. */
async function build(name: string, entry: string, stages: string, from: string): Promise<void> {
  const output = `${name}-binary.ts`;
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
  const lines = [
    `// Generated from ./assembly/${entry} by scripts/build-kernel.ts.`,
    `import type { ${stages} } from './${from}.js';`,
    "import type { Binary } from './kernel.js';",
    '// Not a constant, which the build would copy into its user.',
    `export const ${name}Binary: Binary<${stages}> = () => ${JSON.stringify(toText(binary))};`,
  ];
  writeFileSync(`${root}/${kernel}/${output}`, `${lines.join('\n')}\n`);
  console.log(`Built ${output}: ${binary.length} bytes of WebAssembly.`);
}

await build('simd', 'index.ts', 'Stages', 'kernel');
await build('morph', 'morph.ts', 'MorphStages', 'extensions');
for (const name of ['Frames', 'Keys', 'Path', 'Shake', 'Follow', 'Fades'])
  await build(name.toLowerCase(), `${name.toLowerCase()}.ts`, `${name}Stages`, 'extensions');

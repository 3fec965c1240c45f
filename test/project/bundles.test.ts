import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** The source files that leave code in a bundle of `program`, built against the published entries. */
async function filesBundledWith(program) {
  const entry = fileURLToPath(new URL('entry.js', import.meta.url));
  const plugin = {
    name: 'entry',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? program : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [plugin],
    build: { write: false, rolldownOptions: { input: entry } },
  });
  return Object.entries(output[0].modules).flatMap(([path, { renderedLength }]) => (renderedLength > 0 ? [path] : []));
}

test('a bundle that uses all of vec3 has no mat4 or quat in it', async () => {
  const files = await filesBundledWith("import { vec3 } from 'bitween/math'; console.log(vec3);");
  expect(files.filter((path) => /vec3/.test(path))).toHaveLength(1);
  expect(files.filter((path) => /mat4|quat/.test(path))).toEqual([]);
});

test('a bundle that only tweens has no morphs, fade groups, timelines or Pixi in it', async () => {
  const files = await filesBundledWith(
    "import { tween, tweenSystem } from 'bitween'; console.log(tween, tweenSystem);",
  );
  expect(files.filter((path) => /simd-binary/.test(path))).toHaveLength(1);
  expect(files.filter((path) => /morph|visibility|timeline|pixi/.test(path.split('dist').at(-1)))).toEqual([]);
});

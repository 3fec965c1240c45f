import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

/** `program`, built against the published entries and minified, without bitECS. */
async function bundle(program) {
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
    build: { write: false, rolldownOptions: { input: entry, external: ['bitecs', 'pixi.js'] } },
  });
  return output[0];
}

async function filesBundledWith(program) {
  const { modules } = await bundle(program);
  return Object.entries(modules).flatMap(([path, { renderedLength }]) => (renderedLength > 0 ? [path] : []));
}

const ONLY_TWEENS = "import { tween, animationSystem } from 'bitween'; console.log(tween, animationSystem);";

test('a bundle that uses all of vec3 has no mat4 or quat in it', async () => {
  const files = await filesBundledWith("import { vec3 } from 'bitween/math'; console.log(vec3);");
  expect(files.filter((path) => /vec3/.test(path))).toHaveLength(1);
  expect(files.filter((path) => /mat4|quat/.test(path))).toEqual([]);
});

test('a bundle that only tweens has no morphs, fade groups, timelines or Pixi adapter in it', async () => {
  const files = await filesBundledWith(ONLY_TWEENS);
  expect(files.filter((path) => /-binary/.test(path))).toHaveLength(1);
  expect(files.filter((path) => /morph|visibility|timeline|rollback|^\/pixi/.test(path.split('dist').at(-1)))).toEqual(
    [],
  );
});

/** In KB, minified and gzipped. A feature is to be paid for by those who import it, so this is not to be raised. */
const BUDGET = 53;

test('and it is within its budget, and the size that the manual says', async () => {
  const [, stated] = /([\d.]+) KB minified and gzipped/.exec(readFileSync('docs/performance.md', 'utf8'));
  const size = gzipSync((await bundle(ONLY_TWEENS)).code, { level: 9 }).length / 1000;
  expect(size).toBeLessThanOrEqual(BUDGET);
  expect(size).toBeCloseTo(Number(stated), 0);
});

test('a bundle of tween and animationSystem has none of the features that plug into the core', async () => {
  const files = await filesBundledWith(ONLY_TWEENS);
  const paths = files.map((path) => path.split('dist').at(-1));
  expect(paths).toContain('/ecs/src/tracks/plain.js');
  expect(
    paths.filter((path) =>
      /groups|timeline|visibility|morph|rollback|control|mixer|blends|follow|interpolation|^\/three|holds|frame-starts|sampl|flipbook|shake|route|walk/.test(
        path,
      ),
    ),
  ).toEqual([]);
});

test('the interpolation entry is under 6 KB, and has none of the engine', async () => {
  const program = "import * as all from 'bitween/interpolation'; console.log(all);";
  const folders = (await filesBundledWith(program)).map((path) => /dist.ecs.src.(\w+)/.exec(path)?.[1]);
  expect(new Set(folders)).toEqual(new Set(['host', 'support', undefined]));
  expect(gzipSync((await bundle(program)).code, { level: 9 }).length).toBeLessThan(6000);
});

test('the inspector is in no bundle that does not import it', async () => {
  const importAll = (names) => names.map((name, i) => `import * as m${i} from '${name}'; console.log(m${i});`).join('');
  const hasIt = async (...names) =>
    (await filesBundledWith(importAll(names))).some((path) => /dist.*inspect/.test(path));
  expect(
    await hasIt('bitween', 'bitween/easing', 'bitween/math', 'bitween/sheets', 'bitween/pixi', 'bitween/three'),
  ).toBe(false);
  expect(await hasIt('bitween/inspector')).toBe(true);
});

test("the README's sizes are those of its example, and of the same in GSAP and anime.js", async () => {
  const readme = readFileSync('README.md', 'utf8');
  const objects = 'const hero = { x: 0, y: 0 }, healthBar = { alpha: 0 }; console.log(hero, healthBar);';
  const programs = [
    /```ts\n(.*?)```/s.exec(readme)[1],
    `import { gsap } from 'gsap/gsap-core'; ${objects}
    gsap.to(hero, { x: 200, y: 80, duration: 0.4, ease: 'back.out' });
    gsap.to(healthBar, { alpha: 1, duration: 0.25 });`,
    `import { animate } from '../../bench/node_modules/animejs'; ${objects}
    animate(hero, { x: 200, y: 80, duration: 400, ease: 'outBack' });
    animate(healthBar, { alpha: 1, duration: 250 });`,
  ];
  const sizes = await Promise.all(
    programs.map(async (each) => gzipSync((await bundle(each)).code, { level: 9 }).length),
  );
  const stated = /\*\*Size.*/
    .exec(readme)[0]
    .match(/\w+(?= KB)/g)
    .map(Number);
  expect(sizes.map((size) => Math.round(size / 1000))).toEqual(stated);
});

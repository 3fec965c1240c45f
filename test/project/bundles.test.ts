/** What a game's bundler makes of the published build: what it holds, how large it is, and that it still works. */
import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { gzipSync } from 'node:zlib';
import * as bitecs from 'bitecs';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';

/** `program`, built against the published entries and minified, without bitECS. */
async function bundle(program, format = 'es') {
  const entry = resolve('test/project/entry.js');
  const plugin = {
    name: 'entry',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? program : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [plugin],
    build: { write: false, rolldownOptions: { input: entry, external: ['bitecs', 'pixi.js'], output: { format } } },
  });
  const { code, modules } = output[0];
  const files = Object.keys(modules).flatMap((path) =>
    modules[path].renderedLength > 0 ? relative('dist', path) : [],
  );
  return {
    code,
    kilobytes: gzipSync(code, { level: 9 }).length / 1000,
    /** Those of some files and folders of `dist` that it has code from. One that has moved is an error. */
    has(...paths) {
      expect(
        paths.filter((path) => !existsSync(`dist/${path}`)),
        'paths that are not in the build',
      ).toEqual([]);
      return paths.filter((path) => files.some((file) => file.startsWith(path)));
    },
  };
}

const inEngine = (...paths) => paths.map((path) => `ecs/src/${path}`);
const importAll = (...names) =>
  names.map((name, i) => `import * as m${i} from '${name}'; console.log(m${i});`).join('');

/**
 * Each bundle has the names of those before it, and adds its own. `brings` are parts that those before it do without.
 * `scene` goes on from theirs, and `shows` is what `x` holds after it.
 */
const BUNDLES = [
  {
    name: 'Tweens',
    adds: ['tween', 'animationSystem'],
    brings: inEngine('core/tracks/plain.js', 'kernel/simd-binary.js'),
    scene: `const handle = tween(world, eid, x, { to: 8, duration: 80, onComplete: () => (x[0] = 1) });
      animationSystem(world, 20);`,
    shows: [0, 2],
  },
  {
    name: 'Controls',
    adds: ['stop', 'stopAll', 'finished'],
    brings: inEngine('features/mixing/', 'core/runs/promises.js'),
    scene: `stop(world, handle, { fadeOut: 40 });
      animationSystem(world, 20);
      stopAll(world, eid);
      finished(world, handle);`,
    shows: [0, 2],
  },
  {
    name: 'Clips',
    adds: ['track', 'play', 'sequence', 'parallel', 'wait', 'call', 'stagger'],
    brings: inEngine('features/sequences/driver.js', 'features/states/holds.js', 'features/frames/frame-starts.js'),
    scene: `const hop = parallel([track(x, { by: 4, duration: 40 }), call(() => (x[0] = 5))]);
      play(world, eid, wait(5));
      stagger(world, [eid], sequence([wait(10), hop]), { each: 1 });
      animationSystem(world, 20);`,
    shows: [5, 3],
  },
  {
    name: 'A 2D game',
    adds: ['createFadeGroup', 'shake', 'flash', 'hitStop', 'follow', 'createPixiAdapter'],
    brings: [
      ...inEngine(
        'features/fades/controller.js',
        'features/follow/',
        'features/mixing/flash-stage.js',
        'kernel/shake-binary.js',
      ),
      'pixi/src/',
    ],
    scene: `const hud = createFadeGroup(world, { duration: 100, ease: 'linear', into: { opacity: [{ x }, 'x'] } });
      const camera = { x: 0, destroyed: false, addChild() {} };
      const view = { ...camera };
      play(world, eid, follow([camera, 'x'], { goal: x, speed: 1000 }));
      play(world, eid, parallel([shake(x, { strength: 1, duration: 9 }), flash(x, { to: 50, duration: 9 })]));
      hitStop(world, 10);
      animationSystem(world, 50);
      const adapter = createPixiAdapter(world, { rotation: x });
      adapter.bind(eid, view);
      adapter.sync();
      x[0] = camera.x + view.rotation;
      hud.add(eid);
      hud.show();
      animationSystem(world, 25);`,
    shows: [12, 0.25],
  },
].map((each, i, all) => {
  const names = all.slice(0, i + 1).flatMap(({ adds }) => adds);
  const from = (name) => (name === 'createPixiAdapter' ? 'bitween/pixi' : 'bitween');
  const imports = names.map((name) => `import { ${name} } from '${from(name)}';`).join('');
  return {
    ...each,
    imports,
    program: `${imports} console.log(${names});`,
    before: all.slice(0, i),
    after: all.slice(i + 1),
  };
});

const IN_NONE = [
  ...inEngine(
    'features/blends/',
    'features/timelines/',
    'features/rollback/',
    'features/morphs/definition.js',
    'inspection.js',
  ),
  ...inEngine(
    'clips/motions/sampling.js',
    'features/frames/flipbook.js',
    'clips/motions/route.js',
    'clips/motions/walk.js',
  ),
  ...['interpolation/', 'inspector/', 'sheets/', 'three/'],
];

/** A size that has grown by more than this is an alarm. The manual's figure may then be raised, with a reason. */
const LEEWAY = 0.05;

function expectStatedSize(name, { kilobytes }) {
  const row = new RegExp(`^\\| ${name} \\|.*\\| ([\\d.]+) KB \\|$`, 'm');
  const stated = Number(row.exec(readFileSync('docs/performance.md', 'utf8'))[1]);
  expect(Math.abs(kilobytes / stated - 1), `${name} is ${kilobytes} KB, and not ${stated}`).toBeLessThan(LEEWAY);
  return stated;
}

describe.each(BUNDLES)('the bundle "$name"', ({ name, imports, program, brings, scene, shows, before, after }) => {
  test('holds only the features that it uses, and is the size that the manual says', async () => {
    const built = await bundle(program);
    expect(built.has(...brings)).toEqual(brings);
    expect(built.has(...after.flatMap((later) => later.brings), ...IN_NONE)).toEqual([]);
    expectStatedSize(name, built);
    // A function that the minifier has moved into its call is a closure each time. Unmarked, a third of them are moved.
    expect(built.code.match(/function\(/g).length / built.code.match(/function [\w$]+\(/g).length).toBeLessThan(0.1);
  });

  test('plays a scene, after all else has been shaken out', async () => {
    const world = bitecs.createWorld();
    const x = new Float64Array(2);
    const { code } = await bundle(
      `${imports} const { world, eid, x } = game; ${before.map((each) => each.scene).join('')} ${scene}`,
      'cjs',
    );
    compileFunction(code, ['require', 'game'])(() => bitecs, { world, eid: bitecs.addEntity(world), x });
    expect([...x]).toEqual(shows);
  });
});

test('a bundle that only tweens has one WebAssembly binary, and none of the controls', async () => {
  const binaries = ['morph', 'frames', 'keys', 'path', 'shake', 'follow', 'fades'].map(
    (name) => `kernel/${name}-binary.js`,
  );
  expect(
    (await bundle(BUNDLES[0].program)).has(
      ...inEngine(...binaries, 'core/controls/', 'features/fades/', 'features/morphs/'),
    ),
  ).toEqual([]);
});

test('the interpolation entry has none of the engine, and is the size that the manual says', async () => {
  const built = await bundle(importAll('bitween/interpolation'));
  expect(built.has('interpolation/', ...inEngine('kernel/', 'storage/', 'clips/', 'core/'))).toEqual([
    'interpolation/',
  ]);
  expectStatedSize('Interpolation', built);
});

test('a bundle that uses all of vec3 has no mat4 or quat in it', async () => {
  const built = await bundle("import { vec3 } from 'bitween/math'; console.log(vec3);");
  expect(built.has('math/src/vec3.js', 'math/src/mat4/', 'math/src/quat/')).toEqual(['math/src/vec3.js']);
});

test('the inspector is in no bundle that does not import it', async () => {
  const parts = ['inspector/', ...inEngine('inspection.js')];
  const others = importAll(
    'bitween',
    ...['easing', 'math', 'sheets', 'pixi', 'three'].map((name) => `bitween/${name}`),
  );
  expect((await bundle(others)).has(...parts)).toEqual([]);
  expect((await bundle(importAll('bitween/inspector'))).has(...parts)).toEqual(parts);
});

test("the README's sizes are the manual's, and those of two tweens in GSAP and anime.js", async () => {
  const objects = 'const hero = { x: 0, y: 0 }, healthBar = { alpha: 0 }; console.log(hero, healthBar);';
  const peers = [
    `import { to } from 'gsap/css-free'; ${objects}
    to(hero, { x: 200, y: 80, duration: 0.4, ease: 'back.out' });
    to(healthBar, { alpha: 1, duration: 0.25 });`,
    `import { animate } from '../../bench/node_modules/animejs'; ${objects}
    animate(hero, { x: 200, y: 80, duration: 400, ease: 'outBack' });
    animate(healthBar, { alpha: 1, duration: 250 });`,
  ];
  const sizesIn = (text) => text.match(/[\d.]+(?= KB)/g).map(Number);
  const ours = sizesIn(readFileSync('docs/performance.md', 'utf8').split('## Size')[1]);
  const theirs = await Promise.all(peers.map(async (each) => Math.round((await bundle(each)).kilobytes)));
  expect(sizesIn(/\*\*Size.*?\n- /s.exec(readFileSync('README.md', 'utf8'))[0])).toEqual([...ours, ...theirs]);
});

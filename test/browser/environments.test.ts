/** The built package in a project of its own, in each way that a page can load it. */
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'bitween-project-')));
const write = (name, text) => writeFileSync(join(root, name), text);
const local = { host: '127.0.0.1', port: 0 };
const patiently = { timeout: 30_000 };
let browser;

const SCENE = `
  import { addEntity, createWorld } from 'bitecs';
  import { activeKernel, animationSystem, tween } from 'bitween';
  import { easing } from 'bitween/easing';
  const world = createWorld();
  const x = new Float32Array(new SharedArrayBuffer(4004));
  for (let i = 0; i < 1000; i++) tween(world, addEntity(world), x, { to: 8, duration: 100, ease: easing('inQuad') });
  // The SIMD kernel is compiled in the background.
  while (activeKernel(world) === 'js') await new Promise((resume) => setTimeout(resume, 10));
  animationSystem(world, 50);`;

beforeAll(async () => {
  for (const name of ['package.json', 'dist'])
    cpSync(name, join(root, 'node_modules/bitween', name), { recursive: true });
  cpSync(realpathSync('node_modules/bitecs'), join(root, 'node_modules/bitecs'), { recursive: true });
  write('package.json', '{ "type": "module" }');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});

/** Serves the project through Vite or, with `asItIs`, as plain files. */
async function open(path, { asItIs = false } = {}) {
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const config = { configFile: false, root, logLevel: 'error' };
  const optimizeDeps = { include: ['bitecs', 'bitween', 'bitween/easing'] };
  const server = asItIs
    ? await preview({ ...config, root: tmpdir(), build: { outDir: root }, preview: { ...local, headers } })
    : await (await createServer({ ...config, optimizeDeps, server: { ...local, headers } })).listen();
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0] + path);
  return page;
}

test('from a module script with an import map, and no bundler', async () => {
  const imports = {
    bitecs: '/node_modules/bitecs/dist/core/index.min.mjs',
    bitween: '/node_modules/bitween/dist/ecs/src/index.js',
    'bitween/easing': '/node_modules/bitween/dist/easing/src/index.js',
  };
  write(
    'map.html',
    `<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module">${SCENE} globalThis.result = [x[1000], activeKernel(world)];</script>`,
  );
  const page = await open('map.html', { asItIs: true });
  await expect.poll(() => page.evaluate('globalThis.result'), patiently).toEqual([2, 'simd']);
});

test('in a Web Worker, on a column that the page shares', async () => {
  write('worker.js', `${SCENE} postMessage([x, activeKernel(world), typeof document]);`);
  write(
    'page.js',
    `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data: [x, ...rest] }) => {
      globalThis.result = [x[1000], x.buffer instanceof SharedArrayBuffer, ...rest];
    };`,
  );
  write('worker.html', '<script type="module" src="./page.js"></script>');
  const page = await open('worker.html');
  await expect.poll(() => page.evaluate('globalThis.result'), patiently).toEqual([2, true, 'simd', 'undefined']);
});

test("through Vite's hot reload: running tweens go on, and the new code takes a column over", async () => {
  const moves = (spec) => `
    import { tween } from 'bitween';
    import { hero, log, Position, world } from './game.js';
    tween(world, hero, Position, { ...${spec}, duration: 100, onComplete: () => log.push('complete') });
    log.push('loaded');
    import.meta.hot.accept();`;
  write(
    'game.js',
    `import { addEntity, createWorld } from 'bitecs';
    import { animationSystem } from 'bitween';
    export const world = createWorld();
    export const hero = addEntity(world);
    export const Position = { x: [], y: [] };
    export const log = (globalThis.log = []);
    globalThis.step = (ms) => animationSystem(world, ms) && [Position.x[hero], Position.y[hero]];`,
  );
  write('moves.js', moves('{ to: { x: 8, y: 8 } }'));
  write('hot.html', '<script type="module" src="./moves.js"></script>');
  const page = await open('hot.html');
  await expect.poll(() => page.evaluate('globalThis.log'), patiently).toEqual(['loaded']);
  expect(await page.evaluate('step(50)')).toEqual([4, 4]);

  // An edit that comes before the page's socket is open would be missed.
  await page.waitForLoadState('networkidle');
  write('moves.js', moves('{ to: { x: -4 } }'));
  await expect.poll(() => page.evaluate('globalThis.log'), patiently).toEqual(['loaded', 'loaded']);
  expect(await page.evaluate('[step(50), step(50), log.slice(2)]')).toEqual([
    [0, 8],
    [-4, 8],
    ['complete', 'complete'],
  ]);
});

/**
 * `npm run calls` counts the calls of bitween's own functions, in the last release and in the working tree. It reads V8's
 * coverage, so a busy machine cannot move the figures. `--list` also gives the working tree's calls by function.
 */

import { Session } from 'node:inspector/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { addEntity, createWorld, removeEntity } from 'bitecs';
import { Sprite } from 'pixi.js';
import { buildRelease } from '../scripts/release.js';

type Bitween = typeof import('bitween');
/** By function, how often it was called. */
type Calls = Map<string, number>;

const TWEENS = 1000;
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

async function callsIn(dist: string, work: () => void): Promise<Calls> {
  await session.post('Profiler.takePreciseCoverage');
  work();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const folder = `${pathToFileURL(dist)}/`;
  return new Map(
    result
      .filter(({ url }) => url.startsWith(folder))
      .flatMap(({ url, functions }) =>
        functions.map(({ functionName, ranges: [{ startOffset, count }] }): [string, number] => [
          `${url.slice(folder.length)} ${functionName} at ${startOffset}`,
          count,
        ]),
      )
      .filter(([, count]) => count > 0),
  );
}

const scaled = (calls: Calls, factor: number): Calls => new Map([...calls].map(([name, n]) => [name, n * factor]));

/** Each count is for one tween of x and y, from its start to an `onComplete` that removes its entity. */
async function countAll(dist: string): Promise<Record<string, Calls>> {
  const { animationSystem, tween }: Bitween = await import(pathToFileURL(`${dist}/ecs/src/index.js`).href);
  const world = createWorld();
  const Position = { x: new Float32Array(TWEENS + 1), y: new Float32Array(TWEENS + 1) };
  const sprites = Array.from({ length: TWEENS }, () => new Sprite());

  function live(count: number, targetOf: (i: number) => object): void {
    for (let i = 0; i < count; i++) {
      const spec = { to: { x: i + 0.5, y: 2.5 }, duration: 16, ease: 'outQuad', onComplete: removeEntity } as const;
      tween(world, addEntity(world), targetOf(i) as typeof Position, spec);
    }
    // The second step frees what the first has ended.
    for (let step = 0; step < 2; step++) animationSystem(world, 16);
  }

  async function lifeOn(targetOf: (i: number) => object): Promise<Calls> {
    live(TWEENS, targetOf);
    return scaled(await callsIn(dist, () => live(TWEENS, targetOf)), 1 / TWEENS);
  }

  const first = await callsIn(dist, () => live(1, (i) => sprites[i]));
  return {
    "functions that a page's first tween runs": new Map([...first.keys()].map((name) => [name, 1])),
    'calls in a step with nothing to do': await callsIn(dist, () => animationSystem(world, 16)),
    "calls in a tween's life on columns": await lifeOn(() => Position),
    "calls in a tween's life on a sprite": await lifeOn((i) => sprites[i]),
  };
}

const release = await countAll(buildRelease());
const tree = await countAll(fileURLToPath(new URL('../dist', import.meta.url)));
const total = (calls: Calls): number => Math.round([...calls.values()].reduce((sum, count) => sum + count, 0));

for (const [what, calls] of Object.entries(tree)) {
  console.log(`${total(calls)} ${what}. The release has ${total(release[what])}.`);
  for (const [name, count] of process.argv.includes('--list') ? calls : [])
    if (count >= 0.5) console.log(`  ${count.toFixed(0).padStart(3)} ${name}`);
}

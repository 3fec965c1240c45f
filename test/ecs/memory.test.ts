/** A world that lives on lets go of what its ended animations had. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { animationCount, play, samples, tween } from 'bitween';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A WeakRef holds on until the end of the task, and buffers are freed one collection after their objects.
  for (let i = 0; i < 2; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
  }
}

function tweenNewColumn(world, eid) {
  const column = new Float32Array(64);
  tween(world, eid, column, { to: 1, duration: 16 });
  return new WeakRef(column);
}

test("the game's arrays", async () => {
  const { world, eid, step } = createGame();
  const column = tweenNewColumn(world, eid);
  // What it keeps for a kind of tween lasts for a second, in case the game starts another.
  for (let frame = 0; frame < 70; frame++) step(16);
  await collectGarbage();
  expect([column.deref(), animationCount(world)]).toEqual([undefined, 0]);
});

test("its copies of clips' samples", async () => {
  const { world, eid, x, step } = createGame({ use: 'js' });
  const times = Float64Array.from({ length: 5000 }, (_, i) => i);
  await collectGarbage();
  const before = process.memoryUsage().arrayBuffers;
  for (let i = 0; i < 200; i++) {
    play(world, eid, samples(x, { times, values: times }));
    step(5000);
  }
  await collectGarbage();
  // All the copies together come to 25 MB.
  expect([process.memoryUsage().arrayBuffers - before < 5e6, animationCount(world)]).toEqual([true, 0]);
});

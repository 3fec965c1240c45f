import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** A frame may box a few numbers, whatever its work. One number for each of a scene's entities would be 640 bytes. */
const MOST_BYTES = 100;

test.each(['js', 'simd'])('a steady frame makes no garbage for its animations, on the %s kernel', (kernel) => {
  // With one thread, V8 optimizes the same functions at the same moments in every run.
  const args = ['--single-threaded', '--import=tsx', 'test/project/steady-frames.ts', kernel];
  const scenes = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  expect(scenes.filter(([, bytes]) => bytes > MOST_BYTES)).toEqual([['a callback that allocates', expect.any(Number)]]);
});

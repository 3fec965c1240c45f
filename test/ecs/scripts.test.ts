// Also on: bitecs-0.3
/** The promises that hold for any script of the generator's. */
import { expect, test } from 'vitest';
import { checkScripts, compareRuns } from '../generator/check.js';
import { FEATURES, IRREVERSIBLE } from '../generator/choices.js';
import { print, shrink } from '../generator/code.js';
import * as library from '../generator/library.js';
import { FAILURE, Run, runScript } from '../generator/run.js';
import { generateScript } from '../generator/script.js';
import { scaled } from '../support/runs.js';

/** An animation whose signal was aborted beforehand ends without having run. */
const WHOLE_RUNS = /^(stopped cancelled )?(running (paused running )*(paused )?stopped (completed|cancelled) )*$/;
const NAMES_ITS_CALL = /^\w+: ([a-z][\w.]*|a value function): /;

function findBrokenPromise({ trace, told, outcomes }) {
  const { count, animated, timelines } = trace.at(-1);
  const raw = trace.find(({ error }) => error && !NAMES_ITS_CALL.test(error) && !error.endsWith(FAILURE));
  const broken = told.find((words) => words && !WHOLE_RUNS.test(words));
  if (raw) return `A raw error: ${raw.error}`;
  if (broken) return `A run does not end just once: ${broken}`;
  if (trace.some(({ values }) => values?.some(Number.isNaN))) return 'A value is NaN.';
  if (count + animated.length > 0 || timelines.some(([isActive]) => isActive)) return 'An animation is left over.';
  return outcomes.includes('pending') ? 'A promise is left waiting.' : undefined;
}

test('whatever callbacks do, each run ends once, nothing is left over, and the kernels agree', () =>
  checkScripts(scaled(500), async (script) => {
    const run = await runScript(library, script, 'js');
    return findBrokenPromise(run) ?? compareRuns(run, await runScript(library, script, 'simd'));
  }));

test('a restored scene plays again with the same bits and the same callbacks, on both kernels', () => {
  function start(script, kernel) {
    const run = new Run(library, script, kernel);
    // A channel that is first named after a snapshot keeps running after a restore, which changes its last bits.
    library.channelDelta(run.world, 'menu');
    return run;
  }
  const judge = async (script) => {
    const once = start(script, 'js').runTo(1);
    const undisturbed = { ...once, trace: [...once.trace] };
    await once.finish();
    const run = start(script, 'simd');
    const compare = () => compareRuns(undisturbed, run.runTo(1), { parts: ['trace'] });
    const spare = run.save();
    const first = run.runTo(0.15).save();
    const early = run.runTo(0.4).save(spare);
    const seenEarly = { ...run, trace: [run.observe()] };
    const late = run.runTo(0.7).save();
    let difference = compare();
    run.load(early);
    difference ??= compareRuns(seenEarly, { trace: [run.observe()] }, { parts: ['trace'] });
    for (const saved of [early, first, late, early, late]) {
      run.load(early);
      run.load(saved);
      difference ??= compare();
    }
    await run.finish();
    return difference;
  };
  return checkScripts(scaled(150), judge, { always: ['controls'], never: IRREVERSIBLE });
});

test('the scripts use every export that plays or controls anything', () => {
  const text = Array.from({ length: 100 }, (_, seed) => print(generateScript(seed, { always: FEATURES }))).join();
  // The scene and the run use these for every script.
  const ofTheScene =
    /^(configure|activeKernel|snapshot|restore|inspect|animationCount|completedEntities|readModel|defineMorph|findMorphs|morph(Output|Weights|Fraction)|create\w+(Adapter|Interpolation))$/;
  expect(
    Object.keys(library).filter((name) => !ofTheScene.test(name) && !new RegExp(`\\b${name}\\b`).test(text)),
  ).toEqual([]);
});

test('a script shrinks to what makes it fail', async () => {
  const script = generateScript(3, { always: FEATURES });
  const shrunk = await shrink(script, (smaller) => /crossFade/.test(print(smaller)));
  expect(script.pieces.length).toBeGreaterThan(10);
  expect(print(shrunk)).toMatch(/^.*(play|stagger)\(world, .*, \{ crossFade: \d+ \}\);$/);
  expect(print(shrunk).length).toBeLessThan(120);
});

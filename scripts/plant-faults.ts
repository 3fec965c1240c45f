/**
 * `npm run test:faults [-- numbers]` tests the tests. It plants each fault of `faults.ts` in a copy of the project, and
 * fails if the tests of the engine still pass there.
 */
import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { FAULTS, type Fault, HARMLESS } from './faults.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const ENGINE_TESTS = ['test/ecs', 'test/pixi', 'test/three'];
/** All the tests run with so many faults planted together. Each fault then first meets the tests that failed. */
const AT_ONCE = 10;
const LONGEST_SILENCE_MS = 45_000;

function copyProject(): string {
  const copy = mkdtempSync(join(tmpdir(), 'bitween-faults-'));
  const filter = (path: string): boolean => !/^(\.|node_modules)/.test(relative(root, path));
  cpSync(root, copy, { recursive: true, verbatimSymlinks: true, filter });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

function fileOf(copy: string, [symptom, right]: Fault): string {
  const source = join(copy, 'packages/ecs/src');
  const places = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(source, name))
    .flatMap((path) => Array<string>(readFileSync(path, 'utf8').split(right).length - 1).fill(path));
  if (places.length === 1) return places[0];
  throw new Error(`The text of the fault "${symptom}" stands ${places.length} times. Bring faults.ts up to date.`);
}

interface Failure {
  readonly file: string;
  readonly name: string;
}

const NEVER_ENDS: Failure = { file: 'a test', name: 'that never ends' };

/** The failures are read as they are printed, since a fault can send a test round a loop for ever. */
async function findFailures(copy: string, filters: readonly string[]): Promise<Failure[]> {
  const args = ['run', '--project=node:*', '--reporter=verbose', '--no-color', ...filters];
  // In a process group of its own, so that its workers can be ended with it.
  const vitest = spawn(join(root, 'node_modules/.bin/vitest'), args, {
    cwd: copy,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const failures: Failure[] = [];
  const silence = setTimeout(() => {
    failures.push(NEVER_ENDS);
    process.kill(-(vitest.pid as number), 'SIGKILL');
  }, LONGEST_SILENCE_MS);
  for await (const line of createInterface({ input: vitest.stdout })) {
    silence.refresh();
    const [, file, name] = /^ × .*?(test\/\S+).* > (.*?)(?: \d+ms)?$/.exec(line) ?? [];
    if (file) failures.push({ file, name });
  }
  clearTimeout(silence);
  return failures;
}

async function withFaults(copy: string, faults: readonly Fault[], filters: readonly string[]): Promise<Failure[]> {
  const paths = faults.map((fault) => fileOf(copy, fault));
  const texts = paths.map((path) => readFileSync(path, 'utf8'));
  for (const [i, [, right, wrong = ';']] of faults.entries())
    writeFileSync(paths[i], readFileSync(paths[i], 'utf8').replace(right, wrong));
  const failures = await findFailures(copy, filters);
  for (const [i, path] of paths.entries()) writeFileSync(path, texts[i]);
  return failures;
}

/** Filters that run only these tests, up to the first that fails. */
const only = (tests: readonly Failure[]): string[] => [
  '--bail=1',
  `--testNamePattern=${tests.map(({ name }) => name.replace(/\W/g, '.')).join('|')}`,
  ...new Set(tests.map(({ file }) => file)),
];

const faults = process.argv.length > 2 ? process.argv.slice(2).map((number) => FAULTS[Number(number) - 1]) : FAULTS;
const copy = copyProject();
try {
  for (const fault of faults) fileOf(copy, fault);
  let caught = 0;
  for (let first = 0; first < faults.length; first += AT_ONCE) {
    const some = faults.slice(first, first + AT_ONCE);
    const suspects = (await withFaults(copy, some, ENGINE_TESTS)).filter((failure) => failure !== NEVER_ENDS);
    const [broken] = suspects.length > 0 ? await findFailures(copy, only(suspects)) : [];
    if (broken) throw new Error(`With no fault planted, this fails already: ${broken.name}`);
    for (const fault of some) {
      const harmless = HARMLESS[fault[0]];
      const [suspect] = suspects.length > 0 ? await withFaults(copy, [fault], only(suspects)) : [];
      // One fault can hide another, so one that seems to survive meets all the tests by itself.
      const catcher =
        suspect ?? (harmless ? undefined : (await withFaults(copy, [fault], ['--bail=1', ...ENGINE_TESTS]))[0]);
      if (catcher) caught++;
      else if (!harmless) process.exitCode = 1;
      const verdict = catcher
        ? `caught by ${catcher.file}: ${catcher.name}`
        : harmless
          ? `survives, but ${harmless}`
          : 'SURVIVES';
      console.log(`${FAULTS.indexOf(fault) + 1}. ${fault[0]}: ${verdict}`);
    }
  }
  console.log(`${caught} of ${faults.length} faults were caught.`);
} finally {
  rmSync(copy, { recursive: true, force: true });
}

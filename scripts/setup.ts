/**
 * Installs and builds whatever is out of date, and otherwise takes a tenth of a second. It runs before anything is
 * installed, so it keeps to the TypeScript that Node runs by itself.
 */
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

process.chdir(dirname(import.meta.dirname));

const filesIn = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (name === 'node_modules' ? [] : filesIn(`${path}/${name}`)))
    : [path];

/** Runs `command` unless `stamp` says that it has been run on these very files. */
function runIfChanged(command: string, stamp: string, inputs: string[], outputs: string[] = []): void {
  const digest = (): string =>
    inputs
      .flatMap(filesIn)
      .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha1'))
      .digest('hex');
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === digest()) return;
  execSync(command, { stdio: 'inherit' });
  writeFileSync(stamp, digest());
}

const KERNEL = 'packages/ecs/src/kernel';

runIfChanged('npx --yes pnpm@12.31.0 install --frozen-lockfile --ignore-scripts', 'node_modules/.installed', [
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
]);
runIfChanged(
  'npm run --silent build:kernel',
  'node_modules/.kernel-built',
  ['pnpm-lock.yaml', 'scripts/build-kernel.ts', KERNEL, 'packages/easing/src/curves/ids.ts'],
  [`${KERNEL}/simd-binary.ts`],
);
// The build empties `dist`, so one that is run by hand takes the stamp with it.
runIfChanged('npm run --silent build:dist', 'dist/.built', [
  ...['pnpm-lock.yaml', 'tsconfig.base.json', 'tsconfig.build.json', 'scripts/build.ts', 'scripts/subpaths.ts'],
  'scripts/keep-functions.ts',
  'packages',
]);

/** `npm run test:release [-- count]` runs generated scripts on the release and on the working tree, on both bitECS versions. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { buildRelease } from './release.js';

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const [count = '10000'] = process.argv.slice(2);
const builds = [buildRelease(), pathTo('../dist')];
const endings = await Promise.all(
  ['bitecs', 'bitecs03'].map((bitecs) =>
    once(fork(pathTo('../test/release/compare.ts'), [bitecs, count, ...builds]), 'exit'),
  ),
);
process.exitCode = +endings.some(([code]) => code !== 0);

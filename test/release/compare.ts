/** Compares two builds on one bitECS, in a process of its own. `scripts/check-release.ts` starts it. */
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { INTENDED } from './intended.js';

const [bitecs, count, ...builds] = process.argv.slice(2);
const hook = `export const resolve = (name, context, next) => next(name === 'bitecs' ? '${bitecs}' : name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
// Pixi reads this on import, and Node 20 has none.
globalThis.navigator ??= { userAgent: '' };

const { checkScripts, compareRuns } = await import('../generator/check.js');
const { runScript } = await import('../generator/run.js');

async function load(dist) {
  const entries = ['ecs', 'interpolation', 'pixi', 'three'].map((name) =>
    pathToFileURL(`${dist}/${name}/src/index.js`),
  );
  return Object.assign({}, ...(await Promise.all(entries.map((url) => import(url)))));
}

const [release, tree] = await Promise.all(builds.map(load));
const counts = new Map(INTENDED.map((intended) => [intended, 0]));

function reword(message) {
  const intended = INTENDED.find(({ was }) => was.test(message));
  if (intended) counts.set(intended, counts.get(intended) + 1);
  return intended ? message.replace(intended.was, intended.now) : message;
}

await checkScripts(Number(count), async (script, seed) => {
  const kernel = seed % 2 ? 'js' : 'simd';
  const before = await runScript(release, script, kernel);
  for (const entry of before.trace) entry.error &&= reword(entry.error);
  // The last bits of a value in motion may differ between releases.
  return compareRuns(before, await runScript(tree, script, kernel), { tolerance: 1e-9 });
});

console.log(`${bitecs}: the release and the working tree differ in no unlisted way, in ${count} scripts.`);
for (const [{ reason }, times] of counts) console.log(`  Listed, and met ${times} times: ${reason}`);

/** Compares two builds on one bitECS, in a process of its own. `scripts/check-release.ts` starts it. */
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { INTENDED, MENDED, PARTED } from './intended.js';

const [bitecs, count, ...builds] = process.argv.slice(2);
registerHooks({
  resolve: (name, context, next) => next(name === 'bitecs' ? bitecs : name, context),
  load(url, context, next) {
    const loaded = next(url, context);
    for (const { file, before, code } of MENDED)
      if (url === pathToFileURL(`${builds[0]}/${file}`).href)
        loaded.source = `${loaded.source}`.replace(before, `${code} $&`);
    return loaded;
  },
});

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

function amend(old, now, context) {
  for (const intended of INTENDED) {
    const amended = now && intended.amend(old, now, context);
    if (!amended) continue;
    counts.set(intended, counts.get(intended) + 1);
    return amended;
  }
  return old;
}

await checkScripts(Number(count), async (script, seed) => {
  const kernel = seed % 2 ? 'js' : 'simd';
  const before = await runScript(release, script, kernel);
  const after = await runScript(tree, script, kernel);
  const context = { bitecs, source: before.texts.join('\n') };
  for (const [i, entry] of before.trace.entries()) {
    before.trace[i] = amend(entry, after.trace[i], context);
    if (before.trace[i] === PARTED) before.trace.length = after.trace.length = i;
  }
  // The last bits of a value in motion may differ between releases.
  const difference = compareRuns(before, after, { tolerance: 1e-9 });
  return difference && `${difference}. The first is the release's, on ${bitecs}.`;
});

console.log(`${bitecs}: the release and the working tree differ in no unlisted way, in ${count} scripts.`);
for (const [{ reason }, times] of counts) console.log(`  Listed, and met ${times} times: ${reason}`);
for (const { reason } of MENDED) console.log(`  Mended in the release first: ${reason}`);

/**
 * `npm run bench [-- words]` runs every scenario in Chromium. A word chooses the one of that name or, with none, those whose names
 * contain it. `--node` runs them in Node, `--quick` for one round, `--ours` without the peers, and `--chart` redraws the manual's chart.
 * `--release` also runs bitween's contestants on the last release, turn by turn, and `--rounds` sets how many turns. `--model` gives the scenes of bones a .glb file, in Chromium.
 */
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildRelease } from '../scripts/release.js';
import { type Bar, barOf, drawChart } from './harness/chart.js';
import { type BenchHost, inChromium, inNode } from './harness/hosts.js';
import { middleOf, type Outcome, report } from './harness/report.js';
import { inTurns } from './harness/turns.js';
import type { Contestant } from './harness/types.js';
import { SCENARIOS } from './scenarios.js';

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'boolean' },
    quick: { type: 'boolean' },
    chart: { type: 'boolean' },
    model: { type: 'string' },
    ours: { type: 'boolean' },
    release: { type: 'boolean' },
    rounds: { type: 'string' },
  },
});
const chooses = (word: string, name: string): boolean =>
  SCENARIOS.some((scenario) => scenario.name === word) ? name === word : name.includes(word);
const isChosen = (name: string): boolean => words.length === 0 || words.some((word) => chooses(word, name));
const canRun = ({ needsBrowser }: { readonly needsBrowser?: boolean }): boolean => !(flags.node && needsBrowser);
if (!SCENARIOS.some(({ name }) => isChosen(name))) {
  throw new Error(`No scenario matches. There are: ${SCENARIOS.map(({ name }) => name).join(', ')}.`);
}

const hostFor = (dist: string): BenchHost | Promise<BenchHost> =>
  flags.node ? inNode(dist) : inChromium(dist, flags.model);
const host = await hostFor(fileURLToPath(new URL('../dist', import.meta.url)));
const releaseHost = flags.release ? await hostFor(buildRelease()) : undefined;

async function takeTurn(scenario: number, number: number, contestant: Contestant, round: number): Promise<Outcome> {
  if (!releaseHost || contestant.role !== 'bitween') return { contestant, ...(await host.run(scenario, number)) };
  // The page that opens second can be a fifth slower, even on the same build. So each is first in half the rounds.
  const hosts = round % 2 === 0 ? [releaseHost, host] : [host, releaseHost];
  const both = await inTurns(hosts.map((each) => (pass) => each.run(scenario, number, pass)));
  const [release, own] = round % 2 === 0 ? both : both.reverse();
  return { contestant, release, ...own };
}

const bars: Bar[] = [];
console.log(`${host.name}, ${cpus()[0].model}, ${cpus().length} cores`);
try {
  for (const [s, scenario] of SCENARIOS.entries()) {
    if (!isChosen(scenario.name) || !canRun(scenario)) continue;
    const entrants = [...scenario.contestants.entries()].filter(
      ([, each]) => canRun(each) && !(flags.ours && each.role === 'peer'),
    );
    // Contestants take turns, and each is judged by its middle round.
    const rounds: Outcome[][] = entrants.map(() => []);
    const roundCount = (flags.quick ? 1 : Number(flags.rounds ?? scenario.rounds ?? 1)) * (releaseHost ? 2 : 1);
    for (let round = 0; round < roundCount; round++) {
      for (const [i, [c, contestant]] of entrants.entries()) rounds[i].push(await takeTurn(s, c, contestant, round));
    }
    const outcomes = rounds.map(middleOf);
    console.log(report(scenario, outcomes));
    bars.push(...barOf(scenario, outcomes));
  }
} finally {
  await host.close();
  await releaseHost?.close();
}
if (flags.chart) writeFileSync(new URL('../docs/images/speed.svg', import.meta.url), drawChart(host.name, bars));

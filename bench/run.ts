/**
 * `npm run bench [-- words]` runs every scenario in Chromium. A word chooses the one of that name or, with none, those whose names
 * contain it. `--node` runs them in Node, `--quick` for one round, `--ours` without the peers, and `--chart` redraws the manual's chart.
 * `--model` gives the scenes of bones a .glb file, in Chromium.
 */
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Bar, barOf, drawChart } from './harness/chart.js';
import { inChromium, inNode } from './harness/hosts.js';
import { type Outcome, report } from './harness/report.js';
import { SCENARIOS } from './scenarios.js';

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'boolean' },
    quick: { type: 'boolean' },
    chart: { type: 'boolean' },
    model: { type: 'string' },
    ours: { type: 'boolean' },
  },
});
const chooses = (word: string, name: string): boolean =>
  SCENARIOS.some((scenario) => scenario.name === word) ? name === word : name.includes(word);
const isChosen = (name: string): boolean => words.length === 0 || words.some((word) => chooses(word, name));
const canRun = ({ needsBrowser }: { readonly needsBrowser?: boolean }): boolean => !(flags.node && needsBrowser);
if (!SCENARIOS.some(({ name }) => isChosen(name))) {
  throw new Error(`No scenario matches. There are: ${SCENARIOS.map(({ name }) => name).join(', ')}.`);
}

const host = flags.node ? inNode() : await inChromium(flags.model);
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
    for (let round = 0; round < (flags.quick ? 1 : (scenario.rounds ?? 1)); round++) {
      for (const [i, [c, contestant]] of entrants.entries()) rounds[i].push({ contestant, ...(await host.run(s, c)) });
    }
    const outcomes = rounds.map((all) => all.sort((a, b) => a.typicalMs - b.typicalMs)[all.length >> 1]);
    console.log(report(scenario, outcomes));
    bars.push(...barOf(scenario, outcomes));
  }
} finally {
  await host.close();
}
if (flags.chart) writeFileSync(new URL('../docs/images/speed.svg', import.meta.url), drawChart(host.name, bars));

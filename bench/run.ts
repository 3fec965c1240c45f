/** `npm run bench [-- words]` runs every scenario, or those whose names contain one of the words. */
import { fork } from 'node:child_process';
import { cpus } from 'node:os';
import { type Outcome, report } from './harness/report.js';
import type { Measurement } from './harness/types.js';
import { SCENARIOS } from './scenarios.js';

function runAlone(scenario: number, contestant: number): Promise<Measurement> {
  return new Promise((resolve, reject) => {
    fork(new URL('./contestant.ts', import.meta.url), [`${scenario}`, `${contestant}`], { serialization: 'advanced' })
      .on('message', (measurement) => resolve(measurement as Measurement))
      .on('close', (code) => reject(new Error(`A contestant ended with code ${code} and no result.`)));
  });
}

const words = process.argv.slice(2);
const isChosen = (name: string): boolean => words.length === 0 || words.some((word) => name.includes(word));
if (!SCENARIOS.some(({ name }) => isChosen(name))) {
  throw new Error(`No scenario matches. There are: ${SCENARIOS.map(({ name }) => name).join(', ')}.`);
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const [s, scenario] of SCENARIOS.entries()) {
  if (!isChosen(scenario.name)) continue;
  // Contestants take turns, and each is judged by its middle round.
  const rounds: Outcome[][] = scenario.contestants.map(() => []);
  for (let round = 0; round < (scenario.rounds ?? 1); round++) {
    for (const [c, contestant] of scenario.contestants.entries())
      rounds[c].push({ contestant, ...(await runAlone(s, c)) });
  }
  const outcomes = rounds.map((all) => all.sort((a, b) => a.medianMs - b.medianMs)[all.length >> 1]);
  console.log(report(scenario, outcomes));
}

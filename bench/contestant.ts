/** The process in which one contestant runs, alone. */
import { measure } from './harness/measure.js';
import { weigh } from './harness/weigh.js';
import { SCENARIOS } from './scenarios.js';

const [scenarioIndex, contestantIndex] = process.argv.slice(2).map(Number);
const scenario = SCENARIOS[scenarioIndex];
const measurement = await measure(scenario, await scenario.contestants[contestantIndex].enter(), weigh);
// Some peers keep a timer of their own, so the process would not end by itself.
process.send?.(measurement, () => process.exit(0));

/** The process in which one contestant runs, alone. */
import { measure } from './harness/measure.js';
import { weigh } from './harness/weigh.js';
import { SCENARIOS } from './scenarios.js';

const [scenarioIndex, contestantIndex] = process.argv.slice(2).map(Number);
const scenario = SCENARIOS[scenarioIndex];
const passTurn = (): Promise<void> => new Promise((resume) => process.once('message', () => resume()).send?.('pass'));
const entry = await scenario.contestants[contestantIndex].enter();
const measurement = await measure(scenario, entry, process.argv[4] === 'in turns' ? passTurn : undefined, weigh);
// Some peers keep a timer of their own, so the process would not end by itself.
process.send?.(measurement, () => process.exit(0));

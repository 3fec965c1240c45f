import type { Scenario } from './harness/types.js';
import { mixed } from './mixed/index.js';

export const SCENARIOS: readonly Scenario[] = [mixed];

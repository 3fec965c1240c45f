import { cssLength } from './css-length.js';
import { fadesAtRest, fading, fadingStaggered } from './fades.js';
import { following } from './following.js';
import type { Scenario } from './harness/types.js';
import { mathScenarios } from './math.js';
import { mixed } from './mixed/index.js';
import { morphing } from './morph.js';
import { rollback } from './rollback.js';
import { sequenceLength, sequences } from './sequences.js';

export const SCENARIOS: readonly Scenario[] = [
  mixed,
  sequences,
  sequenceLength,
  fading,
  fadingStaggered,
  fadesAtRest,
  morphing,
  rollback,
  following,
  ...mathScenarios,
  cssLength,
];

/**
 * How a follower closes its gap. Each law is solved exactly for a goal that moves evenly through a step, so the lag behind a
 * steady leader is the same for steps of any size.
 */

import { exp, sinTurns, TAU } from '../../../../math/src/elementary.js';
import type { Solution } from '../../clips/motions/spring.js';
import { MOVE, NEW_VELOCITY, STEP_MS } from '../../kernel/follow-layout.js';
import { CREEPING } from '../../kernel/layout.js';

/** With neither, it goes all the way, or as far as its speed allows. */
export interface Law {
  readonly halfLife: number | undefined;
  readonly spring: Solution | undefined;
}

/** Where `solveStep` finds the step's length, and puts its result. */
export const gains: Float64Array = /* @__PURE__ */ new Float64Array(7);

/** Below this, an exponential is 0 for all purposes. */
const LEAST_POWER = -700;

const decay = (power: number): number => exp(Math.max(-power, LEAST_POWER));

/** What the gains were last worked out for. Every span of a batch asks for the same. */
const solved = { law: undefined as Law | undefined, ms: NaN };

export function solveStep(law: Law): void {
  const { halfLife, spring } = law;
  const ms = gains[STEP_MS];
  if (law === solved.law && ms === solved.ms) return;
  solved.law = law;
  solved.ms = ms;
  for (let i = 0; i < STEP_MS; i++) gains[i] = 0;
  if (ms === 0) gains[NEW_VELOCITY + 2] = 1;
  else if (spring) solveSpring(spring);
  else if (halfLife === undefined) gains[MOVE] = gains[MOVE + 1] = 1;
  else {
    const power = (ms * Math.LN2) / halfLife;
    // The series keeps the digits that the difference would lose.
    gains[MOVE] = power < 1e-5 ? power * (1 - power / 2) : 1 - decay(power);
    gains[MOVE + 1] = power < 1e-5 ? power / 2 : 1 - gains[MOVE] / power;
  }
}

/** After a time, a spring lies `left` × where it began + `reach` × its velocity from its place of rest. */
function solveSpring(spring: Solution): void {
  const ms = gains[STEP_MS];
  const first = spring[1];
  const second = spring[2];
  const creeps = spring[0] === CREEPING;
  const fall = decay(first * ms);
  const turns = (second * ms) / TAU;
  const reach = creeps ? (fall - decay(second * ms)) / (second - first) : (fall * sinTurns(turns)) / second;
  const left = (creeps ? fall : fall * sinTurns(turns + 0.25)) + first * reach;
  const stiffness = creeps ? first * second : first * first + second * second;
  const damping = first + (creeps ? second : first);
  gains[MOVE] = 1 - left;
  gains[MOVE + 1] = 1 - ((damping / stiffness) * (1 - left) + reach) / ms;
  gains[MOVE + 2] = reach;
  gains[NEW_VELOCITY] = stiffness * reach;
  gains[NEW_VELOCITY + 1] = (1 - left) / ms;
  gains[NEW_VELOCITY + 2] = left - damping * reach;
}

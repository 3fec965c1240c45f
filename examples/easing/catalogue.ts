import { type BuiltInEasing, type EasingName, type EasingSpec, easing } from 'bitween/easing';
import { CLASSIC_FAMILIES, inFourDirections } from '../shared/curves.js';

const NEED_PARAMETERS: readonly EasingSpec[] = [
  { type: 'jump', steps: 4 },
  { type: 'steps', steps: 4 },
  { type: 'piecewiseLinear', points: [0, 0, 0.25, 0.8, 0.6, 0.4, 1, 1] },
  { type: 'cubicBezier', points: [0.7, -0.2, 0.2, 1.2] },
  { type: 'bezierSpline', points: [0.1, 0.7, 0.3, 0.6, 0.5, 0.5, 0.7, 0.4, 0.9, 0.3, 1, 1] },
  {
    type: 'tcbSpline',
    keys: [
      [0, 0, 0, 0, 0],
      [0.35, 0.8, 0, 0, 0],
      [0.65, 0.45, 0, 0, 0],
      [1, 1, 0, 0, 0],
    ],
  },
];

/** One of every type of curve. */
export const INPUTS: readonly (EasingName | EasingSpec)[] = [
  ...inFourDirections([...CLASSIC_FAMILIES, 'Power', 'Root', 'SoftExpo', 'Wobble', 'WindUp', 'Rebound']),
  ...(['linear', 'inCurve', 'outCurve', 'sineCurve', 'cosineCurve'] as const),
  ...NEED_PARAMETERS,
];

export const CATALOGUE: readonly BuiltInEasing[] = INPUTS.map((input) => easing(input));

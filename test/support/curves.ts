export const DIRECTIONS = ['in', 'out', 'inOut', 'outIn'];

const named = (families) => families.flatMap((family) => DIRECTIONS.map((direction) => direction + family));

/** The curves that the kernels evaluate by themselves. */
export const KERNEL_CURVES = [
  'linear',
  ...named(['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Expo', 'Circ', 'Back', 'Elastic', 'Bounce']),
];

/** Every built-in curve that runs from 0 to 1. */
export const ZERO_TO_ONE_CURVES = [
  ...KERNEL_CURVES,
  ...named(['Root', 'SoftExpo', 'Wobble', 'WindUp', 'Rebound']),
  ...DIRECTIONS.map((direction) => ({ type: `${direction}Power`, power: 2.5 })),
  'inCurve',
  'outCurve',
  'ease',
  'steps(3)',
  'linear(0, 0.7 20%, 1)',
  { type: 'jump', steps: 3 },
  { type: 'bezierSpline', points: [0.1, 0.7, 0.3, 0.2, 0.5, 0.4, 0.7, 1.3, 0.9, 0.1, 1, 1] },
  {
    type: 'tcbSpline',
    keys: [
      [0, 0, 0, 0, 0],
      [0.4, 0.9, 0.2, -0.1, 0.3],
      [1, 1, 0, 0, 0],
    ],
  },
];

export type EaseDirection = 'in' | 'out' | 'inOut' | 'outIn';

type PlainFamily =
  'Quad' | 'Cubic' | 'Quart' | 'Quint' | 'Sine' | 'Expo' | 'Circ' | 'Root' | 'SoftExpo' | 'Wobble' | 'WindUp';
export type Family = PlainFamily | 'Back' | 'Elastic' | 'Bounce' | 'Power' | 'Rebound';

export type PlainType = 'linear' | 'inCurve' | 'outCurve' | 'sineCurve' | 'cosineCurve';

/** Where CSS `steps()` puts its jumps. */
export type StepPosition = 'jump-start' | 'jump-end' | 'jump-none' | 'jump-both';

/** A Kochanek–Bartels key. The last three run from −1 to 1. */
export type TcbKey = readonly [x: number, y: number, tension: number, continuity: number, bias: number];

/** A curve as plain JSON. This is a stored format: what one release writes, every later one reads. */
export type EasingSpec =
  | { readonly type: PlainType | `${EaseDirection}${PlainFamily}` }
  | { readonly type: `${EaseDirection}Back`; readonly overshoot?: number }
  | {
      readonly type: `${EaseDirection}Elastic`;
      readonly amplitude?: number;
      readonly period?: number;
      readonly mirrored?: boolean;
    }
  | { readonly type: `${EaseDirection}Bounce`; readonly amplitude?: number }
  | { readonly type: `${EaseDirection}Power`; readonly power?: number }
  | { readonly type: `${EaseDirection}Rebound`; readonly bounces?: number }
  | { readonly type: 'jump'; readonly steps: number }
  | { readonly type: 'steps'; readonly steps: number; readonly position?: StepPosition }
  | { readonly type: 'cubicBezier' | 'bezierSpline' | 'piecewiseLinear'; readonly points: readonly number[] }
  | { readonly type: 'tcbSpline'; readonly keys: readonly TcbKey[] };

type Dashed = 'in' | 'out' | 'in-out' | 'out-in';
type LongFamily = 'Quadratic' | 'Quartic' | 'Quintic' | 'Sinusoidal' | 'Exponential' | 'Circular';
type GsapPower = `power${0 | 1 | 2 | 3 | 4}`;

/** A curve by name, in our spelling or in that of Qt, easings.net, tween.js, GSAP, Phaser, anime.js or CSS. */
export type EasingName =
  | PlainType
  | `${EaseDirection}${Family}`
  | Capitalize<PlainType | `${EaseDirection}${Family}`>
  | `ease${Capitalize<EaseDirection>}${Family}`
  | `ease-${Dashed}-${Lowercase<Family>}`
  | `${Family | Capitalize<GsapPower>}.ease${Capitalize<EaseDirection>}`
  | `${Family | LongFamily}.${Capitalize<EaseDirection>}`
  | `${Lowercase<Family> | GsapPower}.${EaseDirection}`
  | GsapPower
  | Capitalize<GsapPower>
  | Family
  | Lowercase<Family>
  | 'Linear'
  | 'strong'
  | `strong.${EaseDirection}`
  | `${EaseDirection}${'' | 'Back'}(${string})`
  | `${'back' | 'elastic'}${'' | '.in' | '.out' | '.inOut'}(${string})`
  | 'none'
  | 'Linear.None'
  | 'ease'
  | `ease-${'in' | 'out' | 'in-out'}`
  | `step-${'start' | 'end'}`
  | `${'cubic-bezier' | 'steps' | 'linear'}(${string})`;

/** Maps the share of time gone, 0..1, to the share of the way travelled. */
export type EasingFunction = (t: number) => number;

/** What `easing()` returns. It clamps its input to 0..1. A built-in curve carries its `spec`. */
export type Easing = EasingFunction & { readonly spec?: EasingSpec };

/** A curve that was given by name or spec. */
export type BuiltInEasing = EasingFunction & { readonly spec: EasingSpec };

/** Anything that can stand for a curve. */
export type EasingInput = EasingName | EasingSpec | EasingFunction;

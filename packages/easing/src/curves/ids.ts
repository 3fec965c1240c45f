/**
 * Numbers for the curves that the kernels evaluate by themselves. A curve id is
 * `family | direction`. The AssemblyScript kernel compiles this file too, so it
 * holds constants only.
 */

export const IN = 0;
export const OUT = 1;
export const IN_OUT = 2;
export const OUT_IN = 3;
export const DIRECTION_MASK = 3;

export const LINEAR = 0;
export const QUAD = 4;
export const CUBIC = 8;
export const QUART = 12;
export const QUINT = 16;
export const SINE = 20;
export const EXPO = 24;
export const CIRC = 28;
export const BACK = 32;
export const ELASTIC = 36;
export const BOUNCE = 40;
/** One cubic Bézier. It has no direction, and its parameters are x1, y1, x2 and y2. */
export const BEZIER = 44;

/** When the search along a Bézier stops. */
export const PRECISION = 1e-14;
export const MOST_ROUNDS = 100;

/** Any other curve, which a kernel leaves to its JavaScript function. */
export const BY_FUNCTION = 60;
export const CURVE_MASK = 63;

/** How a path lies in one array of doubles. Both kernels compile this file, so it holds constants only. */

// The header.
/** No two routes have the same, so the SIMD kernel can tell which one it holds. */
export const ID = 0;
export const LENGTH = 1;
export const IS_CLOSED = 2;
/**
 * Where the index starts. It cuts the length into equal parts, and gives
 * for each the last stretch that starts before it.
 */
export const INDEX = 3;
export const PARTS_PER_UNIT = 4;
/** Where the stretches start. The pieces come before them, and one that starts at infinity comes after. */
export const STRETCHES = 5;
export const HEADER = 6;

/** A piece is a cubic in u, from 0 to 1: four terms, lowest first, for each of three axes. */
export const PIECE = 12;

// A piece is cut into stretches. In each, u is a quintic in the share of the stretch's length that has been gone.
export const START = 0;
export const PER_UNIT = 1;
/** Where its piece's terms start. */
export const TERMS = 2;
/** Six terms, lowest first. */
export const FIT = 3;
export const STRETCH = 9;

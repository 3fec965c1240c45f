/** What the followers' SIMD stages share with their JavaScript twins. Both compile this file, so it holds constants only. */

// The terms of a step, by number. A follower's move and its new velocity are each a sum of three things times a gain: its gap,
// how far its goal travels, and its velocity.

export const MOVE = 0;
export const NEW_VELOCITY = 3;
/** How long the step is, on the followers' own clocks. */
export const STEP_MS = 6;
// The rest are only for the SIMD stages: the channel's clock, and the settings of the value at hand.
export const NOW = 7;
export const BEFORE = 8;
export const OFFSET = 9;
export const DEAD_ZONE = 10;
export const TURN = 11;

/** A shorter step counts as none: the goal's rate would be noise. */
export const SHORTEST_STEP = 1e-6;
/** A gap is too small to see when it is below both this and that share of its peak. */
export const UNSEEN = 1e-3;
export const UNSEEN_SHARE = 1e-4;
/** Below this share of its place, a move may be lost in rounding. */
export const ROUNDING = 1e-13;
/** A velocity counts as the way that it would go in this many ms. */
export const COASTING_MS = 100.0;

/**
 * How rows lie in memory. Both kernels compile this file, so it holds constants only.
 *
 * A row is a run of 64-bit cells. Rows are stored in pairs with their cells
 * interleaved, so one 128-bit load fetches the same field of both. A field
 * below is therefore an even offset, in cells, from its row's first cell.
 */

/** Cells from one field to the next. */
export const FIELD = 2;

/**
 * The animation's clock in ms. It only ever grows: playing backward, it holds
 * the animation's time negated.
 */
export const CLOCK = 0;
/** Clock ms for each ms of a step. */
export const RATE = 2;
/** The clock reading at which the row next needs scalar attention. */
export const UNTIL = 4;
/** Two 32-bit integers: the entity's index in its columns, then the row's slot. */
export const IDS = 6;
/** The clock reading at which the first pass starts. */
export const ORIGIN = 8;
/** The length of one pass. */
export const DURATION = 10;
/** One pass and the wait after it. */
export const PERIOD = 12;
/** The number of passes, less one. */
export const LAST_LOOP = 14;
/** The curve's parameters come next, then a start and an end value for each column, and then what `Batch` adds. */
export const PARAMS = 16;

// Springs take the place of a curve, with ids that the easing package leaves free. Their two parameters are rates per ms.

/** It swings: how fast that dies down, and its angular frequency. */
export const SWINGING = 56;
/** It is over-damped: the slow and the fast rate at which it dies down. */
export const CREEPING = 57;
/** The bits that both have in common. */
export const SPRING_MASK = 62;
/** Two to this power is as good as 0, and still a normal number. */
export const LEAST_EXPONENT = -1000;

// Traits: what all rows of a batch have in common. The low six bits are the curve's id.

/** Every second pass runs from the end value to the start value. */
export const YOYO = 64;
/** The row's own time falls as its clock grows. */
export const BACKWARD = 128;
/** Passes go on before the first one too. */
export const UNBOUNDED = 256;
/** Steps skip the row. */
export const PARKED = 512;
/** Steps advance the row's clock, but its values are written only on the scalar path. */
export const QUIET = 1024;
/** The row's values come from its clip's mixer, not from the kernel's blend. */
export const MIXED = 2048;
/** The row's values are offsets, which go on top of whatever else writes its columns. */
export const ADDS = 4096;
/** The row has been retargeted, and passes through a waypoint. */
export const BENT = 8192;
/** A MIXED row of packed sRGB colours, for which the kernels have the mixer's twin. */
export const COLORS = 16384;
/** The bits from here up are the number of the row's time channel. */
export const CHANNEL_SHIFT = 15;
export const CHANNEL_MASK = 0x7fff8000;

/**
 * Sixty steps of 1000 / 60 do not add up to 1000 in floating point. A clock
 * this near to a whole ms, or to a boundary, counts as being on it.
 */
export const SLACK = 1e-9;

/** The most rows in one call of a kernel. Rows and scratch then fit in the first-level cache. */
export const CHUNK_ROWS = 256;

// The kernel's scratch, as byte offsets from the start of its memory.

export const DELTA_AT = 0;
export const SINE_TERMS_AT = 16;
export const EXP_TERMS_AT = 128;
export const PROGRESS_AT = 256;
export const VALUES_AT = PROGRESS_AT + 8 * CHUNK_ROWS;
export const REACH_AT = VALUES_AT + 8 * CHUNK_ROWS;
export const INDICES_AT = REACH_AT + 8 * CHUNK_ROWS;
export const DUE_AT = INDICES_AT + 4 * CHUNK_ROWS;
export const UNSOLVED_AT = DUE_AT + 4 * CHUNK_ROWS;
export const SOLVER_AT = UNSOLVED_AT + 2 * CHUNK_ROWS;
export const SOLVER_PAIR_BYTES = 128;
export const SCRATCH_BYTES = SOLVER_AT + (SOLVER_PAIR_BYTES / 2) * CHUNK_ROWS;

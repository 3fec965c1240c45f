/**
 * How rows lie in memory. Both kernels compile this file, so it holds constants only.
 *
 * A row is a run of 64-bit cells. Rows are stored in pairs with their cells
 * interleaved, so one 128-bit load fetches the same field of both. A field
 * below is therefore an even offset, in cells, from its row's first cell.
 *
 * A step only reads rows. Each works out its time from its channel's clock.
 */

/** Cells from one field to the next. */
export const FIELD = 2;

/** Two 32-bit integers: the entity's index in its columns, then the id of the row's record. */
export const IDS = 0;
/** A reading of the channel's clock: for a plain row, when its first pass starts; for others, when `CLOCK` was set. */
export const ANCHOR = 2;
/** The length of one pass. */
export const DURATION = 4;
/** A plain row has no more timing than this. The curve's parameters come next, and then what its motion keeps. */
export const PLAIN_TIMING = 6;

/** The animation's own clock at `ANCHOR`, in ms. It only ever grows: playing backward, it holds the time negated. */
export const CLOCK = 6;
/** Its own ms for each of the channel's. */
export const RATE = 8;
/** The reading of its own clock at which the first pass starts. */
export const ORIGIN = 10;
/** One pass and the wait after it. */
export const PERIOD = 12;
/** The number of passes, less one. */
export const LAST_LOOP = 14;
/** A wait that comes after the last pass, and so comes first when playing backward. */
export const END_DELAY = 16;
export const FULL_TIMING = 18;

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

/** The row runs forward at its channel's rate, with one pass or endless ones, and so has only the plain timing. */
export const PLAIN = 1 << 6;
/** A plain row that loops for ever. */
export const ENDLESS = 1 << 7;
/** Every second pass runs from the end value to the start value. */
export const YOYO = 1 << 8;
/** The row's own time falls as its clock grows. */
export const BACKWARD = 1 << 9;
/** Passes go on before the first one too. */
export const UNBOUNDED = 1 << 10;
/** Its clock stands still. */
export const FROZEN = 1 << 11;
/** It has not begun, or has stopped, and holds no column. */
export const WAITING = 1 << 12;
/** It is written only at multiples of an interval, one row at a time. */
export const STEPPED = 1 << 13;
/** Its values are offsets, which are added to whatever else is in its columns. */
export const ADDS = 1 << 14;
/** Its values are mixed into whatever else is in its columns. */
export const MIXES = 1 << 15;
export const OVERLAID = ADDS | MIXES;
/** Steps skip a row that has any of these. */
export const SKIPPED = FROZEN | WAITING | STEPPED;

/**
 * Sixty steps of 1000 / 60 do not add up to 1000 in floating point. A clock
 * this near to a whole ms, or to a boundary, counts as being on it.
 */
export const SLACK = 1e-9;
/** A clock is set back when it passes this many ms. Below it, a reading is good to far less than `SLACK`. */
export const LATEST_READING = 1 << 17;

/** The most rows in one call of a kernel. Rows and scratch then fit in the first-level cache. */
export const CHUNK_ROWS = 256;
/** The most numbers that make one value: a quaternion's four. Each has a lane of scratch. */
export const LANES = 4;
export const LANE_BYTES = 8 * CHUNK_ROWS;

// The kernel's scratch, as byte offsets from the start of its memory.

export const NOW_AT = 0;
export const SINE_TERMS_AT = 16;
export const EXP_TERMS_AT = 128;
export const PROGRESS_AT = 256;
export const PASSES_AT = PROGRESS_AT + LANE_BYTES;
export const OVERALL_AT = PASSES_AT + LANE_BYTES;
export const VALUES_AT = OVERALL_AT + LANE_BYTES;
export const REACH_AT = VALUES_AT + LANES * LANE_BYTES;
export const WAVES_AT = REACH_AT + LANE_BYTES;
export const INDICES_AT = WAVES_AT + 2 * LANE_BYTES;
export const LISTED_AT = INDICES_AT + 4 * CHUNK_ROWS;
export const UNSOLVED_AT = LISTED_AT + 4 * CHUNK_ROWS;
export const SOLVER_AT = UNSOLVED_AT + 2 * CHUNK_ROWS;
export const SOLVER_PAIR_BYTES = 128;
export const ROUTE_AT = SOLVER_AT + (SOLVER_PAIR_BYTES / 2) * CHUNK_ROWS;
/** Room for a route of about 40 curved pieces, or 350 straight ones. */
export const ROUTE_CELLS = 8192;
export const SCRATCH_BYTES = ROUTE_AT + 8 * ROUTE_CELLS;

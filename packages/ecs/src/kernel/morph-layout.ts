/** The start of a morph's memory, in bytes. Both morph kernels compile this file, so it holds constants only. */

export const MOST_TARGETS = 1024;

/** The kernel takes this many floats at a time, so every array is padded to a multiple of it. */
export const FLOATS_A_TURN = 16;
/** The most floats in one call of the kernel. The result is copied out while it is still in the cache. */
export const BLOCK_FLOATS = 4096;

export const RESULT_AT = 0;
/** For the base and for each target that counts: where its floats start, and its weight. */
export const SOURCES_AT = RESULT_AT + 4 * BLOCK_FLOATS;
export const WEIGHTS_AT = SOURCES_AT + 4 * (MOST_TARGETS + FLOATS_A_TURN);
export const DATA_AT = WEIGHTS_AT + 4 * (MOST_TARGETS + FLOATS_A_TURN);

/** How a table of keys lies in memory, in cells. Both kernels compile this file, so it holds constants only. */

// The table's head.
/** The length of one pass. */
export const PASS = 0;
export const LAST_KEY = 1;
/** As if the keys were evenly spaced. */
export const KEYS_PER_MS = 2;
/** The motion's own cells. */
export const OWN = 3;
/** A key is its time, and then its values. After the last comes one more, whose time never does. */
export const FIRST_KEY = 7;
export const VALUES = 1;

// A rotation's constants: the angle to the next one on the sphere, in turns, and a factor for each of the two.
export const ANGLE = 0;
export const FROM_FACTOR = 1;
export const TO_FACTOR = 2;

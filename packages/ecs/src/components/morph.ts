import { createTag } from '../bind/bitecs/connect.js';

/**
 * The bitECS component on every entity that `addMorph` was given. Removing it
 * ends the morph; added by hand, it comes off again.
 */
export const Morph: object = /* @__PURE__ */ createTag();

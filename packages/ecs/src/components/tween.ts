import { createTag } from '../bind/bitecs/connect.js';

/**
 * The bitECS component on every entity that has an animation. Query it as you
 * like. Removing it cancels the entity's animations; added by hand, it comes off again.
 */
export const Tween: object = /* @__PURE__ */ createTag();

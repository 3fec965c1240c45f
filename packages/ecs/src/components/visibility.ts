import { createTag } from '../bind/bitecs/connect.js';

const FIRST_LENGTH = 256;

/**
 * The bitECS component on every entity that has been in a fade group. Removing it takes the entity out
 * of its groups. The columns are replaced as ids grow, so read them through the component each time.
 */
export const Visibility: { readonly opacity: Float64Array; readonly visible: Uint8Array } =
  /* @__PURE__ */ Object.assign(/* @__PURE__ */ createTag(), {
    opacity: /* @__PURE__ */ new Float64Array(FIRST_LENGTH),
    visible: /* @__PURE__ */ new Uint8Array(FIRST_LENGTH),
  });

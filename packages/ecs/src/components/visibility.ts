import { createTag } from '../bind/bitecs/connect.js';
import { grown } from '../support/int-list.js';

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

export function reserveVisibility(index: number): void {
  if (index < Visibility.opacity.length) return;
  const length = Math.ceil(1.5 * index);
  Object.assign(Visibility, { opacity: grown(Visibility.opacity, length), visible: grown(Visibility.visible, length) });
}

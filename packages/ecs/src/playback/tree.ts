import { grown } from '../support/int-list.js';

const NO_INTS = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);

/** More of what is kept by slot: the part that plain tweens do without, and so never pay for. */
export class Tree {
  root: Int32Array = NO_INTS;
  parent: Int32Array = NO_INTS;
  /** A ring through a group's root and all its members, in the order in which they were entered. */
  next: Int32Array = NO_INTS;
  previous: Int32Array = NO_INTS;
  /** Where the clip comes in its whole tree: after its children, and after what was written before it. */
  order: Int32Array = NO_INTS;
  /** The address of its cells in the animation's memory block. */
  memory: Int32Array = NO_INTS;
  /** A member's place in one pass of its parent. */
  begin: Float64Array = NO_FLOATS;
  end: Float64Array = NO_FLOATS;

  /** A group's current pass, and how many of its children that pass has entered. */
  pass: Float64Array = NO_FLOATS;
  cursor: Int32Array = NO_INTS;
  /** The clock reading at which a group last turned round. A call just there is not crossed again. */
  turnedAt: Float64Array = NO_FLOATS;
  /** For a held root, where its clock is to go on to. */
  heldUntil: Float64Array = NO_FLOATS;
  /** For a track with an interval, the clock reading of its next write. */
  nextWrite: Float64Array = NO_FLOATS;
  /** For a root with an `onLoop`, the clock reading at which its next pass starts. */
  nextLoop: Float64Array = NO_FLOATS;
  lastFrame: Float64Array = NO_FLOATS;

  reserve(slot: number): void {
    if (slot < this.root.length) return;
    const length = Math.ceil(1.5 * slot) + 4;
    for (const name of Object.keys(this) as (keyof Tree)[]) {
      Object.assign(this, { [name]: grown(this[name] as Int32Array | Float64Array, length) });
    }
  }
}

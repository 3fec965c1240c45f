import type { Host } from '../../bind/bitecs/host.js';
import { isDestroyed } from '../../bind/renderers/classes.js';
import { arrayOf, isObject } from '../../bind/targets/field.js';
import { objectFor } from '../../bind/targets/object-fields.js';
import { loadProperty, loadSiteOf } from '../../bind/targets/properties.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Part } from '../mixing/fader.js';
import type { BlendNode, Parameter } from './node.js';
import { shareInPlane, shareOnLine } from './space.js';

/** One of a blend's clips, as it is played. It is an animation of its own, to which the game has no handle. */
export class BlendPart implements Part {
  /** It starts as NaN, so that V8 stores it as a float and never allocates for a write. */
  share = NaN;
  isLeading = false;

  constructor(
    public root: number,
    /** The length of its pass, or 0 for a pose. */
    readonly pass: number,
  ) {}
}

const shares = /* @__PURE__ */ new Float64Array(64);
const read = /* @__PURE__ */ new Float64Array(2);

/** One play of a blend: where it is among its clips, and what each counts for. */
export class BlendState {
  /** Its parameters as they were last read. */
  readonly place: Float64Array = new Float64Array(2);
  /** The length of a pass at these shares. */
  pass = NaN;
  /** The animation's flags and rate when its parts were last brought into line. */
  flags = 0;
  rate = NaN;

  constructor(
    readonly node: BlendNode,
    readonly eid: number,
    readonly parts: readonly BlendPart[],
  ) {
    // Until its parameters are numbers, the first clip shows.
    this.place.set(node.points.subarray(0, node.by.length));
    this.share();
  }

  /** Reads its parameters, and returns whether that has changed the shares. One that is no number changes nothing. */
  look(host: Host): boolean {
    const { node, place } = this;
    for (let axis = 0; axis < node.by.length; axis++) {
      readParameter(host, node.by[axis], this.eid, axis);
      if (Number.isNaN(read[axis])) return false;
    }
    if (read[0] === place[0] && (node.by.length === 1 || read[1] === place[1])) return false;
    place[0] = read[0];
    place[1] = read[1];
    this.share();
    return true;
  }

  save(saved: SavedState): void {
    saved.fields(this as BlendState, 'pass', 'flags', 'rate');
    saved.numbers(this as BlendState, 'place');
    for (const part of this.parts) saved.fields(part, 'root', 'share', 'isLeading');
  }

  /** A pose has no length, and so no say in that of the whole. */
  private share(): void {
    const { node, parts } = this;
    (node.by.length === 1 ? shareOnLine : shareInPlane)(node.points, this.place, shares);
    let heaviest = 0;
    let length = 0;
    let moving = 0;
    let posed = 0;
    for (let i = 0; i < parts.length; i++) {
      if (shares[i] > shares[heaviest]) heaviest = i;
      length += shares[i] * parts[i].pass;
      if (parts[i].pass > 0) moving += shares[i];
      else posed += shares[i];
    }
    for (let i = 0; i < parts.length; i++) {
      parts[i].share = shares[i];
      parts[i].isLeading = i === heaviest;
    }
    if (length > 0) this.pass = posed > 0 ? length / moving : length;
    else if (Number.isNaN(this.pass)) this.pass = node.timing.duration;
  }
}

function readParameter(host: Host, { field, object }: Parameter, eid: number, axis: number): void {
  const array = object ? undefined : arrayOf(field);
  read[axis] = NaN;
  // Alike on purpose: a load that has seen several kinds of array boxes what it reads.
  if (array instanceof Float32Array) read[axis] = array[host.indexOf(eid)];
  else if (array instanceof Float64Array) read[axis] = array[host.indexOf(eid)];
  else {
    const place = object ? 0 : host.placeIn(array, eid);
    const holder = object ? objectFor(object, eid) : field.inner.length > 0 ? array?.[place] : array;
    const isNamed = object || field.inner.length > 0;
    if (isObject(holder) && !isDestroyed(holder))
      loadProperty(isNamed ? field.site : loadSiteOf(0), holder, isNamed ? field.key : place, read, axis);
  }
}

import { arrayOf, type Field, type Host, Membership, placesIn, walkKeys } from '../../ecs/src/adapter.js';

/** One column, read for all bound entities at once. */
export class Source {
  private readonly membership: Membership;
  private held = new Uint8Array(0);
  private values = new Float64Array(0);

  /** `component` is what an entity must have for its `field` to count. */
  constructor(
    private readonly host: Host,
    component: Field,
    readonly field: Field,
  ) {
    this.membership = new Membership(host, component);
  }

  /** Each entity's value, or NaN where it lacks the component or a finite number. Valid until the next call. */
  read(eids: readonly number[], byIndex: readonly number[]): Float64Array {
    if (this.values.length < eids.length) {
      this.held = new Uint8Array(2 * eids.length);
      this.values = new Float64Array(2 * eids.length);
    }
    const { held, values } = this;
    const { inner } = this.field;
    const array = arrayOf(this.field) ?? [];
    this.membership.select(held, eids);
    const count = eids.length;
    const indices =
      Array.isArray(array) && this.host.isVersioned() ? placesIn(this.host, array, eids, count, held) : byIndex;
    // The loops are alike on purpose: a load that has seen several kinds of array boxes what it reads.
    if (inner.length > 0) for (let i = 0; i < count; i++) values[i] = toNumber(walkKeys(array[indices[i]], inner));
    else if (array instanceof Float32Array) for (let i = 0; i < count; i++) values[i] = array[indices[i]];
    else if (array instanceof Float64Array) for (let i = 0; i < count; i++) values[i] = array[indices[i]];
    else if (Array.isArray(array)) for (let i = 0; i < count; i++) values[i] = array[indices[i]];
    else for (let i = 0; i < count; i++) values[i] = array[indices[i]] as number;
    for (let i = 0; i < count; i++) if (!held[i] || !Number.isFinite(values[i])) values[i] = NaN;
    return values;
  }
}

const toNumber = (value: unknown): number => (typeof value === 'number' ? value : NaN);

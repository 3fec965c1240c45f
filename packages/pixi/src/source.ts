import { arrayOf, type Field, follow, type Host, Membership } from '../../ecs/src/adapter.js';

/** One column, read for all bound entities at once. */
export class Source {
  private readonly membership: Membership;
  private held = new Uint8Array(0);
  private values = new Float64Array(0);

  /** `component` is what an entity must have for its `field` to count. */
  constructor(
    host: Host,
    component: Field,
    readonly field: Field,
  ) {
    this.membership = new Membership(host, component);
  }

  /** Each entity's value, or NaN where it lacks the component or a finite number. Valid until the next call. */
  read(eids: readonly number[], indices: readonly number[]): Float64Array {
    if (this.values.length < eids.length) {
      this.held = new Uint8Array(2 * eids.length);
      this.values = new Float64Array(2 * eids.length);
    }
    const { held, values } = this;
    const { inner } = this.field;
    const array = arrayOf(this.field) ?? [];
    this.membership.select(held, eids);
    if (array instanceof Float32Array) {
      // The usual kind has a loop to itself, in which no number is boxed.
      for (let i = 0; i < eids.length; i++) {
        const value = indices[i] < array.length ? array[indices[i]] : NaN;
        values[i] = held[i] && Number.isFinite(value) ? value : NaN;
      }
    } else {
      for (let i = 0; i < eids.length; i++) {
        const value = inner.length === 0 ? array[indices[i]] : follow(array[indices[i]], inner);
        values[i] = held[i] && Number.isFinite(value) ? (value as number) : NaN;
      }
    }
    return values;
  }
}

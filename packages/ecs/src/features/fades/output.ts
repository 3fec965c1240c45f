import { SPAN } from '../../../../easing/src/internal.js';
import { type Host, placesIn } from '../../bind/bitecs/host.js';
import { scatter } from '../../bind/targets/access.js';
import { Column } from '../../bind/targets/column.js';
import {
  arrayOf,
  checkFieldAt,
  columnField,
  type EntityArray,
  isSameField,
  readField,
} from '../../bind/targets/field.js';
import { Visibility } from '../../components/visibility.js';
import { whileWriting } from '../../compositor/writer.js';
import type { ErrorSink } from '../../support/errors.js';
import { checkOptions } from '../../support/input.js';
import { grown, roomFor } from '../../support/int-list.js';
import type { EntityList } from './entity-list.js';
import { type Item, writeObject } from './objects.js';
import type { FadeGroupOptions } from './types.js';

const INTO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['opacity', 'visible']);

const someEids = /* @__PURE__ */ new Int32Array(SPAN);
let values = /* @__PURE__ */ new Float64Array(SPAN);

/** The two columns that a group writes. */
export class Output {
  readonly opacity: Column;
  readonly visible: Column;

  constructor(
    into: NonNullable<FadeGroupOptions['into']>,
    private readonly host: Host,
    private readonly errors: ErrorSink,
  ) {
    checkOptions('createFadeGroup', 'into', into, INTO_KEYS);
    const [opacity, visible] = (['opacity', 'visible'] as const).map((name) => {
      const field = columnField(
        'createFadeGroup',
        `into.${name}`,
        into[name] === undefined ? [Visibility, name] : into[name],
      );
      return new Column(field, arrayOf(field) as EntityArray);
    });
    this.opacity = opacity;
    this.visible = visible;
  }

  get isDefault(): boolean {
    return this.opacity.field.root === Visibility && this.visible.field.root === Visibility;
  }

  /** Refuses an entity that the columns have no place for. */
  prepareFor(call: string, eid: number): void {
    for (const { field } of [this.opacity, this.visible]) {
      if (field.root === Visibility) reserveVisibility(this.host.indexOf(eid));
      else checkFieldAt(call, field, this.host.placeIn(arrayOf(field), eid));
    }
  }

  read({ field }: Column, eid: number): number {
    return readField(field, this.host.placeIn(arrayOf(field), eid));
  }

  /** Whether the two write the same opacities and flags. */
  isSameAs(other: Output): boolean {
    return isSameField(this.opacity.field, other.opacity.field) && isSameField(this.visible.field, other.visible.field);
  }

  /** May round `numbers` in place. */
  write(column: Column, eids: Int32Array, numbers: Float64Array, count: number): void {
    const { array } = column.refreshed();
    const places = this.host.isVersioned() ? placesIn(this.host, array, eids, count) : eids;
    scatter(column, places, numbers, count, this.errors);
  }

  writeOne(item: Item, opacity: number, isVisible: boolean): void {
    if (typeof item !== 'number') {
      values[0] = opacity;
      whileWriting(this.writeObject, item, isVisible);
      return;
    }
    someEids[0] = item;
    values[0] = opacity;
    this.write(this.opacity, someEids, values, 1);
    values[0] = +isVisible;
    this.write(this.visible, someEids, values, 1);
  }

  /** The opacity is in `values`, where it is not boxed. */
  private readonly writeObject = (object: object, isVisible: boolean): void =>
    writeObject(object, values, isVisible, this.errors);

  /** Writes one value to many entities. */
  fill(column: Column, { runs, loose }: EntityList, value: number): void {
    const { array, kind } = column.refreshed();
    if (values.length < loose.length) values = new Float64Array(roomFor(loose.length));
    this.write(column, loose.items, values.fill(value, 0, loose.length), loose.length);
    const needsNoRounding =
      kind === 'Float64Array' || kind === 'Float32Array' || (kind !== 'Array' && Number.isInteger(value));
    for (let run = 0; run < runs.length; run += 2) {
      const length = runs.items[run + 1] - runs.items[run];
      const index = this.host.indexOf(runs.items[run]);
      if (needsNoRounding) (array as unknown as Float64Array).fill(value, index, index + length);
      for (let done = 0; !needsNoRounding && done < length; done += SPAN) {
        const count = Math.min(SPAN, length - done);
        for (let i = 0; i < count; i++) someEids[i] = runs.items[run] + done + i;
        this.write(column, someEids, values.fill(value, 0, count), count);
      }
    }
  }
}

/** Makes the columns of `Visibility` long enough for an entity's index. */
export function reserveVisibility(index: number): void {
  if (index < Visibility.opacity.length) return;
  const length = Math.ceil(1.5 * index);
  Object.assign(Visibility, { opacity: grown(Visibility.opacity, length), visible: grown(Visibility.visible, length) });
}

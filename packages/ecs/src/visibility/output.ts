import { SPAN } from '../../../easing/src/internal.js';
import { checkOptions } from '../support/input.js';
import { roomFor } from '../support/int-list.js';
import { type ErrorSink, scatter } from '../targets/access.js';
import { Column } from '../targets/column.js';
import { arrayOf, checkFieldAt, columnField, type EntityArray, isSameField } from '../targets/field.js';
import { reserveVisibility, Visibility } from './component.js';
import type { EntityIndices } from './items.js';
import type { FadeGroupOptions } from './types.js';

const INTO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['opacity', 'visible']);

const indices = /* @__PURE__ */ new Int32Array(SPAN);
let values = /* @__PURE__ */ new Float64Array(SPAN);

/** The two columns that a group writes. */
export class Output {
  readonly opacity: Column;
  readonly visible: Column;

  constructor(
    into: NonNullable<FadeGroupOptions['into']>,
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
  prepareFor(call: string, index: number): void {
    for (const { field } of [this.opacity, this.visible]) {
      if (field.root === Visibility) reserveVisibility(index);
      else checkFieldAt(call, field, index);
    }
  }

  /** Whether the two write the same opacities and flags. */
  isSameAs(other: Output): boolean {
    return isSameField(this.opacity.field, other.opacity.field) && isSameField(this.visible.field, other.visible.field);
  }

  /** May round `opacities` in place. */
  writeOpacities(entityIndices: Int32Array, opacities: Float64Array, count: number): void {
    scatter(current(this.opacity), entityIndices, opacities, count, this.errors);
  }

  writeOne(index: number, opacity: number, isVisible: boolean): void {
    indices[0] = index;
    values[0] = opacity;
    scatter(current(this.opacity), indices, values, 1, this.errors);
    values[0] = +isVisible;
    scatter(current(this.visible), indices, values, 1, this.errors);
  }

  /** Writes one value to many entities. */
  fill(column: Column, { runs, loose }: EntityIndices, value: number): void {
    const { array, kind } = current(column);
    if (values.length < loose.length) values = new Float64Array(roomFor(loose.length));
    scatter(column, loose.items, values.fill(value, 0, loose.length), loose.length, this.errors);

    const needsNoRounding =
      kind === 'Float64Array' || kind === 'Float32Array' || (kind !== 'Array' && Number.isInteger(value));
    for (let run = 0; run < runs.length; run += 2) {
      const end = runs.items[run + 1];
      if (needsNoRounding) (array as unknown as Float64Array).fill(value, runs.items[run], end);
      for (let first = runs.items[run]; !needsNoRounding && first < end; first += SPAN) {
        const count = Math.min(SPAN, end - first);
        for (let i = 0; i < count; i++) indices[i] = first + i;
        scatter(column, indices, values.fill(value, 0, count), count, this.errors);
      }
    }
  }
}

function current(column: Column): Column {
  const replacement = column.findReplacement();
  if (replacement) column.moveTo(replacement);
  return column;
}

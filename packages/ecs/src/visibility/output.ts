import { SPAN } from '../../../easing/src/internal.js';
import { Column } from '../columns/column.js';
import { arrayOf, checkFieldAt, columnField, type EntityArray } from '../columns/field.js';
import { type ErrorSink, scatter } from '../columns/scatter.js';
import { checkOptions } from '../support/input.js';
import type { IntList } from '../support/int-list.js';
import { reserveVisibility, Visibility } from './component.js';
import type { FadeGroupOptions } from './types.js';

const INTO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['opacity', 'visible']);

const indices = /* @__PURE__ */ new Int32Array(SPAN);
const values = /* @__PURE__ */ new Float64Array(SPAN);

/** For a shorter run, a loop is quicker than a call of `fill`. */
const SHORTEST_FILL = 32;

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
      return new Column(0, field, arrayOf(field) as EntityArray);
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

  /** Writes the opacities of the fades at `places`. */
  writeEach(places: IntList, entityIndices: Int32Array, opacities: Float64Array): void {
    for (let start = 0; start < places.length; start += SPAN) {
      const count = Math.min(SPAN, places.length - start);
      for (let i = 0; i < count; i++) {
        indices[i] = entityIndices[places.items[start + i]];
        values[i] = opacities[places.items[start + i]];
      }
      scatter(current(this.opacity), indices, values, count, this.errors);
    }
  }

  writeOne(index: number, opacity: number, isVisible: boolean): void {
    indices[0] = index;
    values[0] = opacity;
    scatter(current(this.opacity), indices, values, 1, this.errors);
    values[0] = +isVisible;
    scatter(current(this.visible), indices, values, 1, this.errors);
  }

  /** Writes one value to runs of entities, each given as its first index and the one after its last. */
  fill(column: Column, { items, length }: IntList, value: number): void {
    const { array, kind } = current(column);
    const needsNoRounding =
      kind === 'Float64Array' || kind === 'Float32Array' || (kind !== 'Array' && Number.isInteger(value));
    let count = 0;
    values.fill(value);
    for (let run = 0; run < length; run += 2) {
      if (needsNoRounding && items[run + 1] - items[run] >= SHORTEST_FILL) {
        (array as unknown as Float64Array).fill(value, items[run], items[run + 1]);
        continue;
      }
      for (let index = items[run]; index < items[run + 1]; index++) {
        indices[count++] = index;
        if (count < SPAN) continue;
        scatter(column, indices, values, count, this.errors);
        count = 0;
      }
    }
    scatter(column, indices, values, count, this.errors);
  }
}

function current(column: Column): Column {
  const replacement = column.findReplacement();
  if (replacement) column.moveTo(replacement);
  return column;
}

import { BY_FUNCTION } from './ids.js';
import type { Shape } from './shape.js';
import { easeSpan } from './span.js';

/**
 * Eases `values[i]` by a curve's function, for a system that must go on whatever that does.
 * If it throws or gives no finite number, the value stays as it is.
 */
export function easeSafely(
  { at }: Shape,
  values: Float64Array,
  i: number,
  errors: { fail(error: unknown): void },
): void {
  try {
    const eased = at(values[i]);
    if (Number.isFinite(eased)) values[i] = eased;
  } catch (error) {
    errors.fail(error);
  }
}

/** Eases up to a span of values by one curve of any kind. */
export function easeAll(
  curve: Shape,
  values: Float64Array,
  count: number,
  errors: { fail(error: unknown): void },
): void {
  if (curve.id !== BY_FUNCTION) easeSpan(curve.id, values, count, curve.params, 0);
  else for (let i = 0; i < count; i++) easeSafely(curve, values, i, errors);
}

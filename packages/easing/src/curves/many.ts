import type { Formula } from './formula.js';
import { BY_FUNCTION } from './ids.js';
import { easeSpan } from './span.js';

/**
 * Eases `values` from `first` up to `end` by a curve that the kernels do not know, for a system that must go on
 * whatever a user's function does. If that throws or gives no finite number, the value stays as it is.
 */
export function easeSafely(
  { span, at }: Formula,
  values: Float64Array,
  first: number,
  end: number,
  errors: { fail(error: unknown): void },
): void {
  if (span) span(values, first, end);
  else {
    for (let i = first; i < end; i++) {
      try {
        const eased = at(values[i]);
        if (Number.isFinite(eased)) values[i] = eased;
      } catch (error) {
        errors.fail(error);
      }
    }
  }
}

/** Eases up to a span of values by one curve of any kind. */
export function easeAll(
  curve: Formula,
  values: Float64Array,
  count: number,
  errors: { fail(error: unknown): void },
): void {
  if (curve.id !== BY_FUNCTION) easeSpan(curve.id, values, count, curve.params, 0);
  else easeSafely(curve, values, 0, count, errors);
}

/** Short checks of its own: those of the engine would be a fifth of this entry. */

export function refusal(where: string, expected: string, value: unknown): Error {
  const isNumber = typeof value === 'number';
  const given = isNumber || value === undefined ? `${value}` : `something of type ${typeof value}`;
  return new (isNumber ? RangeError : TypeError)(`${where} must be ${expected}, got ${given}.`);
}

export function checkFinite(where: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw refusal(where, 'a finite number', value);
}

export function checkNonNegative(where: string, value: unknown): number {
  if (checkFinite(where, value) >= 0) return value as number;
  throw refusal(where, 'at least 0', value);
}

/** Checks shared by the calls that take numbers and callbacks. */
import { numberRefusal, refusal } from '../../../easing/src/internal.js';

export {
  checkChoice,
  checkOptions,
  closestWord,
  isList,
  isRecord,
  numberRefusal,
  refusal,
  show,
  suggestion,
} from '../../../easing/src/internal.js';

export function checkFinite(call: string, argument: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw numberRefusal(`${call}: ${argument}`, 'a finite number', value);
}

export function checkNonNegative(call: string, argument: string, value: unknown, fix?: string): number {
  if (Number.isFinite(value) && (value as number) >= 0) return value as number;
  throw numberRefusal(`${call}: ${argument}`, 'finite and at least 0', value, fix);
}

/** Names an argument, or one element of it, in an error. */
export const placeOfArgument = (call: string, argument: string, index?: number): string =>
  `${call}: ${argument}${index === undefined ? '' : `[${index}]`}`;

export function checkPositive(call: string, argument: string, value: unknown, index?: number): number {
  if (Number.isFinite(value) && (value as number) > 0) return value as number;
  throw numberRefusal(placeOfArgument(call, argument, index), 'finite and above 0', value);
}

/** An absent flag is `fallback`. */
export function checkFlag(call: string, argument: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value === 'boolean') return value;
  throw refusal(`${call}: ${argument}`, 'true or false', value, false);
}

export function checkFunction<T>(call: string, argument: string, value: T): T {
  if (typeof value === 'function') return value;
  throw refusal(`${call}: ${argument}`, 'a function', value, false);
}

export function conflict(call: string, first: string, second: string): Error {
  return new TypeError(`${call}: ${first} and ${second} cannot go together. Give one of them.`);
}

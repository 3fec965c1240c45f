/**
 * A game makes the same few forms of call over and over, with other numbers. A plan is what `ValueReader` has worked out
 * for one form: a target or its class, with these keys in `from`, `to` and `by`. A later call finds it by one walk over
 * its keys, and then only takes the numbers, and checks what can have changed.
 */

import { profileOf } from '../../bind/renderers/classes.js';
import type { Profile } from '../../bind/renderers/profile.js';
import { arrayOf, type Container, type Field, isPair, isProperty, walkKeys } from '../../bind/targets/field.js';
import { checkProperty, ObjectList } from '../../bind/targets/object-fields.js';
import { keysWithin, type Shape } from '../../bind/targets/shape.js';
import { SETS } from '../../bind/targets/values.js';
import { isRecord } from '../../support/input.js';

/** Past these, values are left to the general reader. So are those of a target with ever new forms. */
const MOST_NUMBERS = 16;
const MOST_TOKENS = 48;
const MOST_PLANS = 64;

/** A form is a list of keys, each followed by one of these, and a `NONE` for each set of values that is left out. */
type Token = string | number;
const NUMBER = -1;
const OPEN = -2;
const CLOSE = -3;
const NONE = -4;

export interface Plan {
  readonly form: readonly Token[];
  readonly shape: Shape;
  /**
   * For each field and set, as `ValueReader.values` has them: which of the form's numbers goes there, from 1, or 0 for
   * none.
   */
  readonly sources: readonly number[];
  /**
   * For a target that is an object: by field, the class of the object that has the number. What values mean depends on
   * that.
   */
  readonly profiles: readonly Profile[] | undefined;
}

/** By a component or an array, or else by the prototype of an object. So a plan keeps nothing of the game's alive. */
const plansOf = /* @__PURE__ */ new WeakMap<object, Plan[]>();

export class Planner {
  /** Those of the last walk, from 1. */
  private readonly numbers = new Float64Array(1 + MOST_NUMBERS).fill(NaN);
  private readonly form: Token[] = new Array(MOST_TOKENS + 1).fill('');
  private numberCount = 0;
  /** How long the form is, or 0 if the last values can have no plan. */
  private length = 0;
  /** When a target has its most plans, the place of the one that makes way. */
  private nextToDrop = 0;

  /**
   * The plan for a target and its sets of values, if there is one that still holds. It then fills `values` as
   * `ValueReader` does.
   */
  find(target: unknown, from: unknown, to: unknown, by: unknown, values: Float64Array): Plan | undefined {
    const { form, numbers } = this;
    this.length = this.numberCount = 0;
    if (typeof target !== 'object' || target === null) return undefined;
    let holder = target;
    if (Array.isArray(target) && isPair(target)) {
      holder = target[0];
      form[this.length++] = `${target[1]}`;
    }
    if (from === undefined) form[this.length++] = NONE;
    const hasForm = (from === undefined || this.walk(from)) && this.walk(to) && (by === undefined || this.walk(by));
    if (!hasForm) this.length = 0;
    const plans = hasForm && (plansOf.get(holder) ?? plansOf.get(Object.getPrototypeOf(holder)));
    const { length } = this;
    for (let n = 0; plans && n < plans.length; n++) {
      const plan = plans[n];
      let same = 0;
      while (same < length && plan.form[same] === form[same]) same++;
      if (same < length || plan.form.length > length || !holds(plan, holder)) continue;
      const { sources } = plan;
      for (let i = 0; i < sources.length; i++) values[i] = numbers[sources[i]];
      return plan;
    }
    return undefined;
  }

  /**
   * Makes a plan of what the general reader has made of the values that `find` last saw, if all like them must give the
   * same.
   */
  learn(target: unknown, shape: Shape): void {
    if (this.length === 0 || shape.fields.length > MOST_NUMBERS) return;
    const holder = (isPair(target) ? target[0] : target) as object;
    const isOfObject = isProperty(shape.target);
    if (isOfObject ? !isLoneObject(holder) || plansOf.has(holder) : shape.target.root !== holder) return;
    const form = this.form.slice(0, this.length);
    const sources = findSources(form.slice(+(holder !== target)), shape, holder);
    if (!sources) return;
    const profiles = isOfObject ? shape.fields.map((field) => profileOf(parentOf(holder, field))) : undefined;
    const owner = isOfObject ? Object.getPrototypeOf(holder) : holder;
    const plans = plansOf.get(owner) ?? [];
    this.nextToDrop = (this.nextToDrop + 7) % MOST_PLANS;
    plans[plans.length < MOST_PLANS ? plans.length : this.nextToDrop] = { form, shape, sources, profiles };
    plansOf.set(owner, plans);
  }

  /** Adds values to the form. Returns false unless they are only finite numbers in literals. */
  private walk(values: unknown): boolean {
    const { form } = this;
    if (typeof values !== 'object' || values === null) {
      form[this.length++] = values === undefined ? NONE : NUMBER;
      if (values === undefined) return true;
      if (!Number.isFinite(values) || this.numberCount === MOST_NUMBERS) return false;
      this.numbers[++this.numberCount] = values as number;
      return true;
    }
    if (Object.getPrototypeOf(values) !== Object.prototype) return false;
    form[this.length++] = OPEN;
    for (const key in values) {
      const value = (values as Container)[key];
      if (this.length > MOST_TOKENS || value === undefined) return false;
      form[this.length++] = key;
      if (!this.walk(value)) return false;
    }
    form[this.length++] = CLOSE;
    return true;
  }
}

/**
 * Whether the target is still as it was when the plan was made. An object's numbers are then known to be writable too.
 */
function holds({ shape: { fields }, profiles }: Plan, holder: object): boolean {
  if (!profiles) {
    for (let i = 0; i < fields.length; i++) {
      const array = arrayOf(fields[i]);
      if (!array || (fields[i].inner.length > 0 && !Array.isArray(array))) return false;
    }
    return true;
  }
  try {
    for (let i = 0; i < fields.length; i++) if (checkProperty('', holder, fields[i], 0) !== profiles[i]) return false;
    return true;
  } catch {
    // The general reader may make something else of it, or has better words for what is wrong.
    return false;
  }
}

const isLoneObject = (holder: object): boolean =>
  isRecord(holder) &&
  Object.getPrototypeOf(holder) !== null &&
  !(holder instanceof Map || holder instanceof ObjectList);

const parentOf = (object: object, { path }: Field): Container => Object(walkKeys(object, path, path.length - 1));

/** Undefined if one number stands for several fields, and which those are is not settled by a class. */
function findSources(form: readonly Token[], { target, fields }: Shape, holder: object): number[] | undefined {
  const sources = new Array<number>(SETS * fields.length).fill(0);
  const paths = fields.map((field) => keysWithin(target, field));
  const keys: Token[] = [];
  let set = 0;
  let number = 0;
  for (const token of form) {
    if (token === OPEN) continue;
    if (typeof token === 'string') {
      keys.push(token);
      continue;
    }
    if (token === NUMBER) number++;
    for (let field = 0; token === NUMBER && field < fields.length; field++) {
      if (keys.some((key, depth) => key !== `${paths[field][depth]}`)) continue;
      const spread = paths[field].length - keys.length;
      const { keys: ofClass, pairs } = profileOf(parentOf(holder, fields[field]));
      const isHalfOfPair = pairs && fields[field].path.length < fields[field].inner.length;
      if (spread > (isProperty(target) && (ofClass || isHalfOfPair) ? 1 : 0)) return undefined;
      sources[SETS * field + set] = number;
    }
    if (keys.pop() === undefined) set++;
  }
  return sources;
}

/** Turns anything that stands for a curve into a checked one. */

import { FAMILIES } from './curves/families.js';
import { clampUnit, type Formula, formulaOf } from './curves/formula.js';
import { OTHERS } from './curves/others.js';
import { CSS_KEYWORDS, parseCss } from './input/css.js';
import { parseForeign } from './input/foreign.js';
import { findDirectedType, findType, type NamedType } from './input/names.js';
import { isRecord, refusal } from './input/refusals.js';
import { SpecReader } from './input/spec-reader.js';
import type { Easing, EasingFunction, EasingSpec } from './types.js';

export interface Curve extends Formula {
  /** The curve as users hold it. */
  readonly easing: Easing;
}

const LONGEST_TEXT = 65_536;

// Games name the same few curves over and over. The bounds keep generated text from piling up.
const MOST_REMEMBERED = 512;
const LONGEST_REMEMBERED = 1024;
const byText = /* @__PURE__ */ new Map<string, Curve>();
const byFunction = /* @__PURE__ */ new WeakMap<EasingFunction, Curve>();

/** The curve for a text or a function that has been resolved lately. */
export function knownCurve(input: unknown): Curve | undefined {
  return typeof input === 'string' ? byText.get(input) : byFunction.get(input as EasingFunction);
}

/** `where` names the call and the argument for errors, as in `'tween: ease'`. */
export function resolveCurve(input: unknown, where: string): Curve {
  if (typeof input === 'string') return knownCurve(input) ?? fromText(input, where);
  if (typeof input === 'function') return knownCurve(input) ?? fromFunction(input as EasingFunction);
  if (isRecord(input)) return fromSpec(input, where);
  throw refusal(where, "a name such as 'outQuad', a spec such as { type: 'outBack' } or a function", input, false);
}

function fromText(text: string, where: string): Curve {
  if (text.length > LONGEST_TEXT) {
    throw refusal(`${where}: the length of an easing string`, `at most ${LONGEST_TEXT}`, text.length, true);
  }
  const named = text === 'linear' ? { type: text } : findDirectedType(text);
  const spec = named ? undefined : (parseForeign(text) ?? parseCss(text, where));
  const curve = spec
    ? fromSpec(spec, where)
    : build(named ?? findType(text, where, Object.keys(CSS_KEYWORDS)), {}, where);
  if (byText.size === MOST_REMEMBERED) byText.clear();
  if (text.length <= LONGEST_REMEMBERED) byText.set(text, curve);
  return curve;
}

function fromFunction(own: EasingFunction): Curve {
  const curve = publish(formulaOf(own));
  byFunction.set(own, curve);
  return curve;
}

function fromSpec(spec: Readonly<Record<string, unknown>>, where: string): Curve {
  if (typeof spec.type !== 'string') throw refusal(`${where}: type`, "a name such as 'outBack'", spec.type, false);
  return build(findType(spec.type, where), spec, where);
}

function build({ type, direction, family }: NamedType, given: Readonly<Record<string, unknown>>, where: string): Curve {
  const reader = new SpecReader(type, given, where);
  const formula = direction && family ? FAMILIES[family](direction, reader) : OTHERS[type](reader);
  return publish(formula, reader.finish());
}

function publish({ id, params, span, at }: Formula, spec?: EasingSpec): Curve {
  const easing: Easing = (t) => at(clampUnit(t));
  if (spec) Object.defineProperty(easing, 'spec', { value: spec, enumerable: true });
  const curve = { id, params, span, at, easing };
  byFunction.set(easing, curve);
  return curve;
}

/**
 * A game makes the same few forms of call over and over, with other numbers. A plan is what the general reader has made
 * of one form, for one target or class: a track, which each later call only fills with its numbers.
 */

import { profileOf } from '../../bind/renderers/classes.js';
import type { Profile } from '../../bind/renderers/profile.js';
import { arrayOf, type Container, type Field, isPair, isProperty, walkKeys } from '../../bind/targets/field.js';
import { checkProperty, ObjectList } from '../../bind/targets/object-fields.js';
import { keysWithin } from '../../bind/targets/shape.js';
import { SETS } from '../../bind/targets/values.js';
import { isRecord } from '../../support/input.js';
import { readEase } from '../ease.js';
import { DEFAULT_DURATION } from '../timing.js';
import { setEnds, Track } from '../track.js';
import {
  childNamed,
  createRoot,
  DELAY_SLOT,
  DURATION_SLOT,
  Form,
  type FormNode,
  followForm,
  numbers,
} from './forms.js';

/** In the order of a `ValueReader`'s sets. */
const VALUE_KEYS = ['from', 'to', 'by'];
const CONSTANT_KEYS = ['loops', 'yoyo', 'loopDelay'];

export class Plan {
  /** While it is lent out, no other call may fill it. One that meets an error is not given back, and is made anew. */
  isLent = false;
  /** The text that `track.curve` was read from. */
  private ease: unknown = undefined;
  private readonly objects: (object | undefined)[] | undefined;

  constructor(
    readonly track: Track,
    /** The groups of the spec's keys. */
    readonly given: number,
    /** For each field and set, the slot that has its number. */
    private readonly slots: readonly number[],
    private readonly hasEase: boolean,
    /** For a target that is an object: by field, the class of the object that has the number. */
    private readonly profiles: readonly Profile[] | undefined,
  ) {
    this.objects = profiles?.map(() => undefined);
    track.objects = this.objects as object[] | undefined;
  }

  /** Takes the numbers of the last walk. Returns false if the general reader has something to say about them. */
  fill(call: string, holder: object, spec: Container): boolean {
    const { track, slots, objects } = this;
    const { timing, ends } = track;
    const duration = numbers[DURATION_SLOT];
    const delay = numbers[DELAY_SLOT];
    if (this.isLent || !(duration >= 0 && delay >= 0) || (duration === 0 && timing.loops === Infinity)) return false;
    timing.duration = duration + 0;
    timing.delay = delay + 0;
    for (let at = 0, field = 0; at < slots.length; at += SETS, field++)
      setEnds(ends, field, numbers[slots[at]], numbers[slots[at + 1]], numbers[slots[at + 2]]);
    // It is lent before the object is checked, as that runs the game's getters.
    this.isLent = true;
    if (objects && !this.fitsObject(holder)) {
      this.giveBack();
      return false;
    }
    for (let field = 0; objects && field < objects.length; field++) objects[field] = holder;
    if (this.hasEase && (spec.ease !== this.ease || this.ease === undefined)) this.readEase(call, spec.ease);
    return true;
  }

  /** Whether the target's columns are still of the sort that it was made for. Ask before you check an entity in them. */
  fitsColumns(): boolean {
    const { fields } = this.track.shape;
    for (let i = 0; this.objects === undefined && i < fields.length; i++) {
      const array = arrayOf(fields[i]);
      if (!array || (fields[i].inner.length > 0 && !Array.isArray(array))) return false;
    }
    return true;
  }

  /** A track for a clip to keep. A plan's has few of a track's fields, and `Track.copy` would go through them all. */
  takeTrack(): Track {
    const { shape, motion, ends, timing, curve } = this.track;
    const track = new Track(shape, motion, ends.slice(), timing.copy(), curve);
    track.objects = this.track.objects?.slice();
    return track;
  }

  /** It lets go of the game's object and easing function. */
  giveBack(): void {
    const { objects } = this;
    if (objects) for (let field = 0; field < objects.length; field++) objects[field] = undefined;
    if (this.hasEase && this.ease === undefined) this.track.curve = undefined as never;
    this.isLent = false;
  }

  private readEase(call: string, ease: unknown): void {
    this.track.curve = readEase(call, 'ease', ease === undefined ? 'linear' : ease);
    this.ease = typeof ease === 'string' ? ease : undefined;
  }

  /** What values mean depends on the classes that have their numbers. */
  private fitsObject(object: object): boolean {
    const { fields } = this.track.shape;
    try {
      for (let i = 0; i < fields.length; i++)
        if (checkProperty('', object, fields[i], 0) !== this.profiles?.[i]) return false;
      return true;
    } catch {
      // The general reader may make something else of it, or has better words for what is wrong.
      return false;
    }
  }
}

/** By a component or an array, or else by the prototype of an object. So a plan keeps nothing of the game's alive. */
const trees = /* @__PURE__ */ new WeakMap<object, FormNode<Plan>>();

/** A getter in a spec may start a tween too, whose walk overwrites the numbers. */
let walkCount = 0;

/** The key under which a pair's forms lie in its holder's tree. No spec has such an option. */
const pairKeyOf = (pair: readonly [Container, unknown]): string => `\0${pair[1]}`;

/** The plan for a call, filled in and lent out, if its form has one that still holds. */
export function borrowPlan(call: string, target: unknown, spec: object): Plan | undefined {
  if (typeof target !== 'object' || target === null || spec?.constructor !== Object) return undefined;
  const isOfPair = Array.isArray(target) && isPair(target);
  const holder: object = isOfPair ? target[0] : target;
  const tree = trees.get(holder) ?? trees.get(Object.getPrototypeOf(holder));
  const root = tree && isOfPair ? childNamed(tree, pairKeyOf(target)) : tree;
  if (root === undefined) return undefined;
  walkCount = (walkCount + 1) & 0xfffffff;
  const walk = walkCount;
  numbers[DURATION_SLOT] = DEFAULT_DURATION;
  numbers[DELAY_SLOT] = 0;
  const plan = followForm(root, spec as Container)?.leaf;
  return plan !== undefined && walk === walkCount && plan.fill(call, holder, spec as Container) ? plan : undefined;
}

/**
 * Makes a plan of a track of numbers that the general reader has read, if all calls of its form must give the like. The
 * spec must have no option of a track's but its values, its timing and its easing.
 */
export function makePlan(target: unknown, spec: Container, given: number, track: Track): void {
  const { shape } = track;
  const holder = (isPair(target) ? target[0] : target) as object;
  const isOfObject = isProperty(shape.target);
  if (isOfObject ? !isLoneObject(holder) || trees.has(holder) : shape.target.root !== holder) return;
  const form = spec.constructor === Object && track.timing.loops > 0 ? formOf(target, spec) : undefined;
  const slots = form && findSlots(form, track, holder);
  if (!form || !slots) return;
  const profiles = isOfObject ? shape.fields.map((field) => profileOf(parentOf(holder, field))) : undefined;
  const plan = new Plan(Object.assign(track.copy(), { isFresh: true }), given, slots, 'ease' in spec, profiles);
  plan.giveBack();
  const owner = isOfObject ? Object.getPrototypeOf(holder) : holder;
  const tree = trees.get(owner) ?? createRoot<Plan>();
  trees.set(owner, tree);
  form.plant(tree, plan);
}

function formOf(target: unknown, spec: Container): Form | undefined {
  const form = new Form();
  if (isPair(target)) form.addAny(pairKeyOf(target));
  for (const key of Object.keys(spec)) {
    const value = spec[key];
    const isTime = key === 'duration' || key === 'delay';
    const isValues = VALUE_KEYS.includes(key);
    if (CONSTANT_KEYS.includes(key) || (value === undefined && (isTime || isValues))) form.addConstant(key, value);
    else if (isTime) form.addNumber(key, key === 'delay' ? DELAY_SLOT : DURATION_SLOT);
    else if (!isValues) form.addAny(key);
    else if (!form.addValues([key], value)) return undefined;
  }
  return form;
}

const isLoneObject = (holder: object): boolean =>
  isRecord(holder) &&
  Object.getPrototypeOf(holder) !== null &&
  !(holder instanceof Map || holder instanceof ObjectList);

const parentOf = (object: object, { path }: Field): Container => Object(walkKeys(object, path, path.length - 1));

/** Undefined if one number stands for several fields, and which those are is not settled by a class. */
function findSlots({ values }: Form, { shape: { target, fields } }: Track, holder: object): number[] | undefined {
  const slots = new Array<number>(SETS * fields.length).fill(0);
  for (const [number, field] of fields.entries()) {
    const path = keysWithin(target, field);
    const { keys: ofClass, pairs } = profileOf(parentOf(holder, field));
    const isHalfOfPair = pairs && field.path.length < field.inner.length;
    for (const [[set, ...keys], slot] of values) {
      if (keys.some((key, depth) => key !== `${path[depth]}`)) continue;
      if (path.length - keys.length > (isProperty(target) && (ofClass || isHalfOfPair) ? 1 : 0)) return undefined;
      slots[SETS * number + VALUE_KEYS.indexOf(set)] = slot;
    }
  }
  return slots;
}

/**
 * 20,000 entities on each kind of motion, looping, against the least work that a peer can do in its place.
 * Where a peer lacks the motion it blends plain numbers, and each side is checked against its own formula.
 */
import type { Clip } from 'bitween';
import { createPositions, FRAME_MS, loadAnime, loadGsap } from './harness/drivers.js';
import { seededRandom } from './harness/random.js';
import type { Contestant, Entry, Scenario } from './harness/types.js';

const ENTITIES = 20_000;
const FOREVER = { loops: Infinity };

type Bitween = typeof import('bitween');
type Numbers = Record<string, number>;

/** One entity's part: it goes from `from` through each of `stops` in equal times, over and over. */
interface Part {
  readonly from: Numbers;
  readonly stops: readonly Numbers[];
  readonly duration: number;
}

interface Scene {
  readonly name: string;
  readonly about: string;
  readonly keys: readonly string[];
  /** Its values lie between 0 and this. */
  readonly range: number;
  readonly stops?: number;
  /** For bitween to tween objects, and not typed arrays: all in one array by entity, or each as a target of its own. */
  readonly objects?: 'array' | 'each';
  /** Returns what makes the clip of each part. */
  prepare(bitween: Bitween, target: Record<string, Float32Array>): (part: Part, i: number, object: Numbers) => Clip;
  /** Whether bitween shows what it should, where that is not what the peers show. */
  isRight?(shown: number[], part: Part, progress: number): boolean;
}

function createParts({ keys, range, stops = 1 }: Scene): Part[] {
  const random = seededRandom(4);
  const numbers = (): Numbers => Object.fromEntries(keys.map((key) => [key, Math.fround(random() * range)]));
  return Array.from({ length: ENTITIES }, () => ({
    from: numbers(),
    stops: Array.from({ length: stops }, numbers),
    duration: 4 * (125 + Math.floor(random() * 376)),
  }));
}

class Body {}

/**
 * Of a class, as sprites are. Literals with the same keys share a layout in V8, and once one `{ x, y }` has held
 * arrays, every number put in any of them is boxed, whoever puts it.
 */
const objectOf = ({ from }: Part): Numbers => Object.assign(new Body(), from);

function isBlended(shown: number[], { from, stops }: Part, progress: number): boolean {
  const leg = Math.floor(progress * stops.length);
  const [start, end] = [stops[leg - 1] ?? from, stops[leg]].map(Object.values);
  return shown.every(
    (value, i) => Math.abs(start[i] + (end[i] - start[i]) * (progress * stops.length - leg) - value) < 0.01,
  );
}

/** Counts the time, and in the end checks every entity but those in the frame of a new loop, where libraries differ. */
function checked(
  parts: readonly Part[],
  step: (now: number) => void,
  read: (i: number) => number[],
  isRight = isBlended,
): Entry {
  let now = 0;
  return {
    step() {
      now += FRAME_MS;
      step(now);
    },
    result() {
      const wrong = parts.findIndex(
        (part, i) => now % part.duration >= FRAME_MS && !isRight(read(i), part, (now % part.duration) / part.duration),
      );
      if (wrong >= 0) throw new Error(`Entity ${wrong} shows ${read(wrong)}.`);
      return [];
    },
  };
}

async function enterBitween(scene: Scene): Promise<Entry> {
  const bitween = await import('bitween');
  const { world, eids } = createPositions(ENTITIES);
  const parts = createParts(scene);
  const columns = Object.fromEntries(scene.keys.map((key) => [key, new Float32Array(ENTITIES + 1)]));
  const objects = scene.objects ? [parts[0], ...parts].map(objectOf) : undefined;
  const clipOf = scene.prepare(bitween, (objects as never) ?? columns);
  for (const [i, part] of parts.entries()) {
    for (const key of scene.keys) columns[key][eids[i]] = part.from[key];
    bitween.play(world, eids[i], clipOf(part, i, objects?.[eids[i]] ?? {}));
  }
  const read = (i: number): number[] => scene.keys.map((key) => objects?.[eids[i]][key] ?? columns[key][eids[i]]);
  return checked(parts, () => bitween.animationSystem(world, FRAME_MS), read, scene.isRight);
}

/** `start` tweens a plain object as a part says. */
function enterPeer(scene: Scene, step: (now: number) => void, start: (object: Numbers, part: Part) => void): Entry {
  const parts = createParts(scene);
  const objects = parts.map(objectOf);
  for (const [i, part] of parts.entries()) start(objects[i], part);
  return checked(parts, step, (i) => scene.keys.map((key) => objects[i][key]));
}

/** The one stop or, for several, a list of values for each key. */
const goalOf = ({ stops }: Part): Record<string, number | number[]> =>
  stops.length === 1
    ? stops[0]
    : Object.fromEntries(Object.keys(stops[0]).map((key) => [key, stops.map((stop) => stop[key])]));

async function enterGsap(scene: Scene): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  return enterPeer(scene, step, (object, { stops, duration }) => {
    const legs = stops.map((stop) => ({ ...stop, duration: duration / 1000 / stops.length, ease: 'none' }));
    gsap.to(object, { ...(legs.length === 1 ? legs[0] : { keyframes: legs }), repeat: -1 });
  });
}

async function enterTweenJs(scene: Scene): Promise<Entry> {
  const { Group, Tween } = await import('@tweenjs/tween.js');
  const group = new Group();
  return enterPeer(
    scene,
    (now) => group.update(now),
    (object, part) => group.add(new Tween(object).to(goalOf(part), part.duration).repeat(Infinity).start(0)),
  );
}

async function enterAnime(scene: Scene): Promise<Entry> {
  const { anime, step } = await loadAnime();
  const entry = enterPeer(scene, step, (object, { from, stops, duration }) => {
    const values = scene.keys.map((key) => [key, [from, ...stops].map((stop) => stop[key])]);
    anime.animate(object, { ...Object.fromEntries(values), duration, ease: 'linear', loop: true, composition: 'none' });
  });
  return entry;
}

/** Whether `shown` has turned from the start through that share of the angle to the end, and lies between them. */
function isSlerped(shown: number[], { from, stops }: Part, progress: number): boolean {
  const [start, end] = [from, stops[0]].map(Object.values);
  const angle = (a: number[], b: number[]): number =>
    Math.acos(Math.min(a.reduce((sum, each, i) => sum + each * b[i], 0) / Math.hypot(...a) / Math.hypot(...b), 1));
  const whole = angle(start, end);
  const strays = [angle(start, shown) - progress * whole, angle(shown, end) - (1 - progress) * whole];
  return strays.every((stray) => Math.abs(stray) < 1e-3);
}

/** Twelve points round a circle. The curve through them strays from it by under 1. */
const RADIUS = 300;
const onCircle = (turns: number): number[] => [Math.cos, Math.sin].map((wave) => RADIUS * wave(2 * Math.PI * turns));
const RING = Array.from({ length: 12 }, (_, i) => onCircle(i / 12));
const STRENGTH = 5;

const SCENES: readonly Scene[] = [
  {
    name: 'keyframes',
    about: 'four keyframes on x and y, each entity with a spec of its own',
    keys: ['x', 'y'],
    range: 1000,
    stops: 4,
    prepare:
      ({ track }, target) =>
      ({ stops, duration }) =>
        track(target, { keyframes: stops.map((value, i) => ({ at: (i + 1) / 4, value })), duration, ...FOREVER }),
  },
  {
    name: 'angles',
    about: 'an angle',
    keys: ['angle'],
    range: 3,
    prepare:
      ({ track }, target) =>
      ({ stops, duration }) =>
        track(target, { to: stops[0], as: 'angle', duration, ...FOREVER }),
  },
  {
    name: 'frame cycles',
    about: 'a cycle of eight frames (the peers blend one number)',
    keys: ['frame'],
    range: 8,
    prepare:
      ({ frames }, { frame }) =>
      ({ duration }) =>
        frames(frame, { end: 8, ease: 'linear', duration, ...FOREVER }),
    isRight: ([frame], _, progress) => frame === Math.floor(8 * progress + 1e-9),
  },
  {
    name: 'quaternions',
    about: 'a slerp (the peers blend four numbers)',
    keys: ['x', 'y', 'z', 'w'],
    range: 1,
    prepare:
      ({ track }, target) =>
      ({ stops, duration }) =>
        track(target, { to: stops[0], as: 'quat', duration, ...FOREVER }),
    isRight: isSlerped,
  },
  {
    name: 'a path',
    about: 'one smooth path, each entity at its own speed (the peers blend two numbers)',
    keys: ['x', 'y'],
    range: 1000,
    prepare:
      ({ along }, target) =>
      ({ duration }) =>
        along(target, { points: RING, smooth: true, closed: true, duration, ...FOREVER }),
    isRight: (shown, _, progress) => onCircle(progress).every((value, i) => Math.abs(value - shown[i]) < 1),
  },
  {
    name: 'shakes',
    about: 'a shake of x and y (the peers blend two numbers)',
    keys: ['x', 'y'],
    range: 1000,
    prepare:
      ({ shake }, target) =>
      ({ duration }, seed) =>
        shake(target, { strength: STRENGTH, seed, duration, ...FOREVER }),
    isRight(shown, { from }, progress) {
      const offsets = Object.values(from).map((value, i) => Math.abs(shown[i] - value));
      return (
        offsets.every((offset) => offset < STRENGTH * (1 - progress) + 0.01) &&
        (progress > 0.9 || Math.max(...offsets) > 0)
      );
    },
  },
  {
    name: 'array of objects',
    about: 'x and y in an array of objects',
    keys: ['x', 'y'],
    range: 1000,
    objects: 'array',
    prepare:
      ({ track }, target) =>
      ({ stops, duration }) =>
        track(target, { to: stops[0], duration, ...FOREVER }),
  },
  {
    name: 'plain objects',
    about: 'x and y of an object, which is the target itself',
    keys: ['x', 'y'],
    range: 1000,
    objects: 'each',
    prepare:
      ({ track }) =>
      ({ stops, duration }, _, object) =>
        track(object, { to: stops[0], duration, ...FOREVER }),
  },
];

const ENTRANTS = [
  ['bitween', 'bitween', enterBitween],
  ['GSAP', 'peer', enterGsap],
  ['tween.js', 'peer', enterTweenJs],
  ['anime.js', 'peer', enterAnime],
] as const;

export const motionScenes: readonly Scenario[] = SCENES.map((scene) => ({
  name: scene.name,
  about: `20,000 entities: ${scene.about}`,
  byMean: true,
  rounds: 3,
  warmUpSteps: 150,
  timedSteps: 150,
  tolerance: 0,
  contestants: ENTRANTS.map(
    ([name, role, enter]): Contestant => ({ name, role, checksItself: true, enter: () => enter(scene) }),
  ),
}));

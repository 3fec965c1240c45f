/** A crowd of jointed figures against three.js's mixer, flipbooks against stepped tweens, and what size costs. */
import { addEntity, createWorld } from 'bitecs';
import type { Clip } from 'bitween';
import { createPositions, FRAME_MS, loadAnime, loadGsap } from './harness/drivers.js';
import { seededRandom } from './harness/random.js';
import type { Contestant, Entry, Scenario } from './harness/types.js';

const FIGURES = 1000;
const JOINTS = 20;
const KEYS_A_SECOND = 30;
const FADE_MS = 320;
/** So many figures change clip in each frame, which keeps a tenth of them fading. */
const CHANGES = (FIGURES / 10) * (FRAME_MS / FADE_MS);

interface Channel {
  readonly joint: number;
  readonly isRotation: boolean;
  readonly seconds: Float32Array;
  readonly values: Float32Array;
}

/** A walk of two seconds and a run of one, as an exporter bakes them. If they are uneven, the tracks stop up to seven keys early. */
function createMotions(isUneven: boolean): Channel[][] {
  const random = seededRandom(7);
  return [2, 1].map((length) =>
    Array.from({ length: 2 * JOINTS }, (_, i) => {
      const seconds = Float32Array.from(
        { length: length * KEYS_A_SECOND + 1 - (isUneven ? i % 8 : 0) },
        (_, key) => key / KEYS_A_SECOND,
      );
      const phases = [random(), random(), random()];
      const isRotation = i % 2 === 1;
      const values = [...seconds].flatMap((time) => {
        const swing = phases.map((phase) => 0.5 * Math.sin(2 * Math.PI * (phase + time / length)));
        return isRotation ? [...swing, 1].map((part) => part / Math.hypot(...swing, 1)) : swing;
      });
      return { joint: i >> 1, isRotation, seconds, values: Float32Array.from(values) };
    }),
  );
}

interface Crowd {
  /** Starts a figure on its first clip, so many ms in. */
  start(figure: number, ms: number): void;
  fadeTo(figure: number, clip: number): void;
  step(): void;
  result(): number[];
}

function direct(crowd: Crowd): Entry {
  // The fraction keeps the clocks off the ends of the clips.
  for (let figure = 0; figure < FIGURES; figure++) crowd.start(figure, ((figure * 787) % 2000) + 0.5);
  let changes = 0;
  return {
    step() {
      for (let i = 0; i < CHANGES; i++, changes++)
        crowd.fadeTo(changes % FIGURES, 1 - (Math.floor(changes / FIGURES) % 2));
      crowd.step();
    },
    result: crowd.result,
  };
}

async function createBitweenCrowd(isUneven: boolean, crossFade: number): Promise<Crowd> {
  const { animationSystem, parallel, play, samples, seek } = await import('bitween');
  const world = createWorld();
  const [Position, Rotation] = ['xyz', 'xyzw'].map((keys) =>
    Object.fromEntries([...keys].map((key) => [key, new Float32Array(FIGURES * JOINTS + 1)])),
  );
  const toClip = ({ joint, isRotation, seconds, values }: Channel): Clip =>
    samples(isRotation ? Rotation : Position, {
      seconds,
      values,
      as: isRotation ? 'quat' : 'number',
      entity: `${joint}`,
    });
  const clips = createMotions(isUneven).map((channels) => parallel(channels.map(toClip), { loops: Infinity }));
  const casts = Array.from({ length: FIGURES }, () =>
    Object.fromEntries(Array.from({ length: JOINTS }, (_, joint) => [joint, addEntity(world)])),
  );
  const columns = [Position, Rotation].flatMap(Object.values);
  return {
    start: (figure, ms) =>
      seek(world, play(world, casts[figure][0], clips[0], { slot: 'body', cast: casts[figure] }), ms),
    fadeTo: (figure, clip) =>
      play(world, casts[figure][0], clips[clip], { slot: 'body', crossFade, cast: casts[figure] }),
    step: () => animationSystem(world, FRAME_MS),
    result: () => casts.flatMap(Object.values).flatMap((eid) => columns.map((column) => column[eid])),
  };
}

async function createThreeCrowd(isUneven: boolean): Promise<Crowd> {
  const { AnimationClip, AnimationMixer, Bone, QuaternionKeyframeTrack, VectorKeyframeTrack } = await import('three');
  const toTrack = ({ joint, isRotation, seconds, values }: Channel) =>
    isRotation
      ? new QuaternionKeyframeTrack(`joint${joint}.quaternion`, seconds, values)
      : new VectorKeyframeTrack(`joint${joint}.position`, seconds, values);
  const clips = createMotions(isUneven).map((channels, i) => new AnimationClip(`${i}`, -1, channels.map(toTrack)));
  const figures = Array.from({ length: FIGURES }, () => {
    const bones = Array.from({ length: JOINTS }, (_, joint) => Object.assign(new Bone(), { name: `joint${joint}` }));
    const mixer = new AnimationMixer(bones[0].add(...bones.slice(1)));
    return { bones, mixer, actions: clips.map((clip) => mixer.clipAction(clip)) };
  });
  return {
    start(figure, ms) {
      figures[figure].actions[0].play().time = ms / 1000;
    },
    fadeTo(figure, clip) {
      const { actions } = figures[figure];
      actions[clip]
        .reset()
        .play()
        .crossFadeFrom(actions[1 - clip], FADE_MS / 1000, false);
    },
    step() {
      for (const { mixer } of figures) mixer.update(FRAME_MS / 1000);
    },
    result: () => figures.flatMap(({ bones }) => bones.flatMap((bone) => [...bone.position, ...bone.quaternion])),
  };
}

/** The same crowd in frames with no call of `play`: a tenth of it is in one long fade. */
async function enterSteadily(isUneven: boolean): Promise<Entry> {
  const crowd = await createBitweenCrowd(isUneven, 1e6);
  direct(crowd);
  for (let figure = 0; figure < FIGURES; figure += 10) crowd.fadeTo(figure, 1);
  return { step: crowd.step, result: () => [] };
}

const figures = (isUneven: boolean): Scenario => ({
  name: isUneven ? 'uneven figures' : 'figures',
  about: isUneven
    ? 'the same, with tracks of eight lengths in each clip'
    : '1,000 figures of 20 joints, position and rotation, on two looping clips. A tenth are cross-fading at any time',
  byMean: true,
  rounds: 3,
  warmUpSteps: 300,
  timedSteps: 200,
  tolerance: 1e-4,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: async () => direct(await createBitweenCrowd(isUneven, FADE_MS)) },
    { name: 'bitween, steady frames', role: 'reference', enter: () => enterSteadily(isUneven) },
    { name: 'three.js', role: 'peer', enter: async () => direct(await createThreeCrowd(isUneven)) },
  ],
});

const SPRITES = 20_000;
const CYCLE = 8;

/** Each sprite's ms for a frame. The fraction keeps the clocks off the boundaries. */
function createRates(): number[] {
  const random = seededRandom(8);
  return Array.from({ length: SPRITES }, () => 60 + Math.floor(random() * 8) * 10 + Math.SQRT1_2);
}

class Sprite {
  frame = 0;
}

/** `start` sets one sprite going, for ever. */
function enterStepped(step: (now: number) => void, start: (sprite: Sprite, duration: number) => void): Entry {
  const sprites = createRates().map((ms) => {
    const sprite = new Sprite();
    start(sprite, CYCLE * ms);
    return sprite;
  });
  let now = 0;
  return {
    step() {
      now += FRAME_MS;
      step(now);
    },
    result: () => sprites.map(({ frame }) => frame),
  };
}

const FLIPBOOK_ENTRANTS: Record<string, () => Promise<Entry>> = {
  async bitween() {
    const { animationSystem, flipbook, play } = await import('bitween');
    const { world, eids } = createPositions(SPRITES);
    const frame = new Uint8Array(SPRITES + 1);
    const frames = Array.from({ length: CYCLE }, (_, i) => i);
    const clips = new Map(
      createRates().map((ms) => [ms, flipbook(frame, { frames, fps: 1000 / ms, loops: Infinity })]),
    );
    for (const [i, ms] of createRates().entries()) play(world, eids[i], clips.get(ms) as Clip);
    return { step: () => animationSystem(world, FRAME_MS), result: () => eids.map((eid) => frame[eid]) };
  },
  async GSAP() {
    const { gsap, step } = await loadGsap();
    const ease = (t: number): number => Math.floor(t * CYCLE) / CYCLE;
    return enterStepped(step, (sprite, ms) => gsap.to(sprite, { frame: CYCLE, duration: ms / 1000, ease, repeat: -1 }));
  },
  async 'tween.js'() {
    const { Group, Tween } = await import('@tweenjs/tween.js');
    const group = new Group();
    const ease = (t: number): number => (Math.floor(t * CYCLE) % CYCLE) / CYCLE;
    return enterStepped(
      (now) => group.update(now),
      (sprite, ms) => group.add(new Tween(sprite).to({ frame: CYCLE }, ms).easing(ease).repeat(Infinity).start(0)),
    );
  },
  async 'anime.js'() {
    const { anime, step } = await loadAnime();
    const ease = anime.steps(CYCLE);
    const entry = enterStepped(step, (sprite, duration) =>
      anime.animate(sprite, { frame: CYCLE, duration, ease, loop: true, composition: 'none' }),
    );
    return entry;
  },
};

const flipbooks: Scenario = {
  name: 'flipbooks',
  about: '20,000 sprites on cycles of eight frames, at eight rates (the peers tween one number in steps)',
  byMean: true,
  rounds: 3,
  warmUpSteps: 300,
  timedSteps: 300,
  tolerance: 1e-6,
  contestants: Object.entries(FLIPBOOK_ENTRANTS).map(
    ([name, enter]): Contestant => ({ name, role: name === 'bitween' ? 'bitween' : 'peer', enter }),
  ),
};

/** `prepare` returns the work for a size. Times are divided by the size, so 1× means that cost keeps in step with it. */
function growth(
  name: string,
  about: string,
  size: number,
  prepare: (size: number) => Promise<() => unknown>,
): Scenario {
  const contestantOf = (load: number): Contestant => ({
    name: `${load * size}`,
    role: load === 1 ? 'reference' : 'bitween',
    load,
    checksItself: true,
    enter: async () => ({ step: await prepare(load * size), result: () => [] }),
  });
  return { name, about, warmUpSteps: 10, timedSteps: 9, tolerance: 0, contestants: [1, 10].map(contestantOf) };
}

const sheetSize = growth(
  'sheet size',
  'reading the text of a sheet, with a tag for every ten frames',
  10_000,
  async (size) => {
    const { readSpriteSheet } = await import('bitween/sheets');
    const frames = Object.fromEntries(Array.from({ length: size }, (_, i) => [`hero ${i}.ase`, { duration: 100 }]));
    const frameTags = Array.from({ length: size / 10 }, (_, i) => ({ name: `${i}`, from: 10 * i, to: 10 * i + 9 }));
    const text = JSON.stringify({ frames, meta: { frameTags } });
    return () => readSpriteSheet(text, []);
  },
);

const sampleCount = growth('sample count', 'making a clip of rotations', 20_000, async (size) => {
  const { samples } = await import('bitween');
  const times = Float32Array.from({ length: size }, (_, i) => i);
  const values = Float32Array.from({ length: 4 * size }, seededRandom(9));
  return () => samples({ x: [], y: [], z: [], w: [] }, { times, values, as: 'quat' });
});

export const characterScenes: readonly Scenario[] = [figures(false), figures(true), flipbooks, sheetSize, sampleCount];

/** Copies of a skinned model on three.js's own bones, against its `AnimationMixer`. */
import { addEntity, createWorld } from 'bitecs';
import type { Object3D } from 'three';
import { FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import type { SkinnedModel } from './skinned-model.js';

/** The file that was given with `--model`, in base 64. */
declare const BENCH_MODEL: string | undefined;

const COPIES = 200;
const FADE_MS = 320;
const ARM = 'ShoulderR';
const WAVE_WEIGHT = 0.8;

async function loadModel(): Promise<SkinnedModel> {
  if (typeof BENCH_MODEL !== 'string') return (await import('./skinned-model.js')).createSkinnedModel();
  const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
  return new GLTFLoader().parseAsync(Uint8Array.from(atob(BENCH_MODEL), (letter) => letter.charCodeAt(0)).buffer, '');
}

async function createCopies(): Promise<SkinnedModel & { copies: Object3D[]; result(unlike?: string): number[] }> {
  const { clone } = await import('three/addons/utils/SkeletonUtils.js');
  const model = await loadModel();
  const copies = Array.from({ length: COPIES }, () => clone(model.scene));
  // A rotation and its negative are the same.
  const numbersOf = ({ position, quaternion, children, name }: Object3D, unlike?: string): number[] =>
    name === unlike
      ? []
      : [...position, ...[...quaternion].map(Math.abs), ...children.flatMap((child) => numbersOf(child, unlike))];
  return { ...model, copies, result: (unlike) => copies.flatMap((copy) => numbersOf(copy, unlike)) };
}

async function bindCopies() {
  const [bitween, { readModel }, crowd] = await Promise.all([
    import('bitween'),
    import('bitween/three'),
    createCopies(),
  ]);
  const world = createWorld();
  const model = readModel(crowd);
  const eids = crowd.copies.map((copy) => {
    const eid = addEntity(world);
    model.bind(world, eid, copy);
    return eid;
  });
  return { ...crowd, bitween, world, model, eids };
}

/** The fraction keeps the clocks off the ends of the clips. */
const startOf = (copy: number): number => ((copy * 787) % 400) + 0.5;

/** Calls `change` for one copy in each frame, with the number of its old clip and of the next. */
function changing(
  clipCount: number,
  change: (copy: number, from: number, to: number) => void,
  step: () => void,
): Entry['step'] {
  let frame = 0;
  return () => {
    const from = (frame % COPIES) + Math.floor(frame / COPIES);
    change(frame++ % COPIES, from % clipCount, (from + 1) % clipCount);
    step();
  };
}

async function enterBitween(changes: boolean): Promise<Entry> {
  const {
    bitween: { animationSystem, play, seek },
    world,
    model,
    eids,
    result,
  } = await bindCopies();
  const clips = Object.values(model.clips);
  for (const [i, eid] of eids.entries())
    seek(world, play(world, eid, clips[i % clips.length], { slot: 'body' }), startOf(i));
  const step = (): unknown => animationSystem(world, FRAME_MS);
  if (!changes) return { step, result: () => [] };
  return {
    step: changing(
      clips.length,
      (copy, _, to) => play(world, eids[copy], clips[to], { slot: 'body', crossFade: FADE_MS }),
      step,
    ),
    result,
  };
}

async function enterMixer(): Promise<Entry> {
  const [{ AnimationMixer }, { copies, animations, result }] = await Promise.all([import('three'), createCopies()]);
  const mixers = copies.map((copy) => new AnimationMixer(copy));
  const actions = mixers.map((mixer) => animations.map((clip) => mixer.clipAction(clip)));
  for (const [i, own] of actions.entries()) own[i % own.length].play().time = startOf(i) / 1000;
  const step = changing(
    animations.length,
    (copy, from, to) =>
      actions[copy][to]
        .reset()
        .play()
        .crossFadeFrom(actions[copy][from], FADE_MS / 1000, false),
    () => {
      for (const mixer of mixers) mixer.update(FRAME_MS / 1000);
    },
  );
  return { step, result };
}

/** Between walking, at 0, and running, at 1. It changes in every frame. */
const paceOf = (copy: number, frame: number): number => 0.5 + 0.4 * Math.sin(copy + frame / 50);

/** The mixer cannot lay a clip over what is at rest, so in a model that has such bones the arm is not compared. */
const UNLIKE = typeof BENCH_MODEL === 'string' ? ARM : undefined;

async function enterBlending(): Promise<Entry> {
  const {
    bitween: { animationSystem, blend, play },
    world,
    model,
    eids,
    result,
  } = await bindCopies();
  const pace = new Float64Array(COPIES + 1);
  const move = blend(
    [
      { at: 0, clip: model.clips.Walking },
      { at: 1, clip: model.clips.Running },
    ],
    { by: pace },
  );
  for (const eid of eids) {
    play(world, eid, move, { slot: 'body' });
    play(world, eid, model.part('Wave', ARM), { slot: 'arms', layer: 1, weight: WAVE_WEIGHT });
  }
  let frame = 0;
  return {
    step() {
      frame++;
      for (let i = 0; i < COPIES; i++) pace[eids[i]] = paceOf(i, frame);
      animationSystem(world, FRAME_MS);
    },
    result: () => result(UNLIKE),
  };
}

async function enterMixerBlending(): Promise<Entry> {
  const [{ AnimationClip, AnimationMixer }, { scene, copies, animations, result }] = await Promise.all([
    import('three'),
    createCopies(),
  ]);
  const [walk, run, wave] = ['Walking', 'Running', 'Wave'].map(
    (name) => AnimationClip.findByName(animations, name) as InstanceType<typeof AnimationClip>,
  );
  const arm = scene.getObjectByName(ARM) as Object3D;
  const part = new AnimationClip(
    'part',
    wave.duration,
    wave.tracks.filter(({ name }) => arm.getObjectByName(name.split('.')[0])),
  );
  const mixers = copies.map((copy) => new AnimationMixer(copy));
  const actions = mixers.map((mixer) => [walk, run, part].map((clip) => mixer.clipAction(clip).play()));
  // The mixer scales weights that come to more than 1.
  for (const [, , waving] of actions) waving.weight = WAVE_WEIGHT / (1 - WAVE_WEIGHT);
  let frame = 0;
  return {
    step() {
      frame++;
      for (let i = 0; i < COPIES; i++) {
        const pace = paceOf(i, frame);
        const pass = (1 - pace) * walk.duration + pace * run.duration;
        const [walking, running] = actions[i];
        walking.weight = 1 - pace;
        running.weight = pace;
        walking.timeScale = walk.duration / pass;
        running.timeScale = run.duration / pass;
        mixers[i].update(FRAME_MS / 1000);
      }
    },
    result: () => result(UNLIKE),
  };
}

const SHARED = { byMean: true, rounds: 3, warmUpSteps: 1000, timedSteps: 1000, tolerance: 1e-4 };

export const boneScenes: readonly Scenario[] = [
  {
    name: 'bones',
    about: "200 copies of a skinned model on three.js's own bones. One starts a cross-fade of 320 ms in each frame",
    ...SHARED,
    contestants: [
      { name: 'bitween', role: 'bitween', enter: () => enterBitween(true) },
      { name: 'bitween, steady frames', role: 'reference', enter: () => enterBitween(false) },
      { name: 'three.js', role: 'peer', enter: enterMixer },
    ],
  },
  {
    name: 'blended bones',
    about: 'the same copies, each blending a walk and a run by a pace that keeps changing, under a wave of one arm',
    ...SHARED,
    contestants: [
      { name: 'bitween', role: 'bitween', enter: enterBlending },
      { name: 'three.js', role: 'peer', enter: enterMixerBlending },
    ],
  },
];

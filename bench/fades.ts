import { createPositions, FRAME_MS, loadGsap } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

const ITEMS = 100_000;
/** Longer than the whole run, so that every timed frame is in the middle of the fade. */
const DURATION = 8000;

interface Layout {
  readonly stagger?: number;
  /** The items are added in a shuffled order, so that no two neighbours have neighbouring ids. */
  readonly isScattered?: boolean;
  /** Each item is also in a second group, which is fully shown. */
  readonly isShared?: boolean;
}

async function enterGroup(
  count: number,
  isFading: boolean,
  { stagger = 0, isScattered, isShared }: Layout = {},
): Promise<Entry> {
  const { createFadeGroup, Visibility, visibilitySystem } = await import('bitween');
  const { world, eids: inOrder } = createPositions(count);
  const eids = isScattered ? inOrder.map((_, i) => inOrder[(i * 7919) % count]) : inOrder;
  const groups = [createFadeGroup(world, { duration: DURATION, ease: 'inOutQuad', stagger })];
  if (isShared) groups.push(createFadeGroup(world));
  for (const group of groups) for (const eid of eids) group.add(eid);
  for (const [i, group] of groups.entries()) group.show({ immediate: i > 0 || !isFading });
  return {
    step() {
      for (let i = isFading ? 1 : 10_000; i > 0; i--) visibilitySystem(world, FRAME_MS);
    },
    result: () => eids.slice(0, isFading ? count : 1).map((eid) => Visibility.opacity[eid]),
  };
}

/** One tween for all is GSAP at its fastest. Only a tween for each lets an item turn round by itself, as a group's can. */
async function enterGsap(isOneTween: boolean, stagger = 0): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const items = Array.from({ length: ITEMS }, () => ({ opacity: 0 }));
  const vars = { opacity: 1, duration: DURATION / 1000, ease: 'power1.inOut' };
  if (isOneTween) gsap.to(items, vars);
  else for (const [i, item] of items.entries()) gsap.to(item, { ...vars, delay: (i * stagger) / 1000 });
  return { step, result: () => items.map(({ opacity }) => opacity) };
}

const IN_MID_FADE = { rounds: 3, warmUpSteps: 100, timedSteps: 150, tolerance: 1e-5 };

export const fading: Scenario = {
  name: 'fading',
  about: '100,000 items, all at the same point of a fade',
  ...IN_MID_FADE,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: () => enterGroup(ITEMS, true) },
    { name: 'bitween, scattered ids', role: 'bitween', enter: () => enterGroup(ITEMS, true, { isScattered: true }) },
    { name: 'bitween, in two groups', role: 'bitween', enter: () => enterGroup(ITEMS, true, { isShared: true }) },
    { name: 'GSAP, one tween for all', role: 'peer', enter: () => enterGsap(true) },
    { name: 'GSAP, a tween for each', role: 'peer', enter: () => enterGsap(false) },
  ],
};

export const fadingStaggered: Scenario = {
  name: 'fading staggered',
  about: '100,000 items, each at its own point of a fade',
  ...IN_MID_FADE,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: () => enterGroup(ITEMS, true, { stagger: 0.01 }) },
    {
      name: 'bitween, scattered ids',
      role: 'bitween',
      enter: () => enterGroup(ITEMS, true, { stagger: 0.01, isScattered: true }),
    },
    {
      name: 'bitween, in two groups',
      role: 'bitween',
      enter: () => enterGroup(ITEMS, true, { stagger: 0.01, isShared: true }),
    },
    { name: 'GSAP', role: 'peer', enter: () => enterGsap(false, 0.01) },
  ],
};

/** Equal times mean that items at rest cost nothing. */
export const fadesAtRest: Scenario = {
  name: 'fading at rest',
  about: '10,000 steps of a group that is fully shown',
  warmUpSteps: 50,
  timedSteps: 100,
  tolerance: 0,
  contestants: [
    { name: '1 item', role: 'reference', enter: () => enterGroup(1, false) },
    { name: '100,000 items', role: 'bitween', enter: () => enterGroup(ITEMS, false) },
  ],
};

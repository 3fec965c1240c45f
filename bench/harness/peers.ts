/** The other libraries behind one call, for scenes in which tweens come and go on objects. */
import type { TweenVars } from 'gsap';
import { FRAME_MS, loadAnime, loadGsap, loadPhaser } from './drivers.js';
import type { Contestant, Entry } from './types.js';

export type Ease = 'linear' | 'outQuad' | 'inQuad' | 'inOutQuad' | 'outBack';
export type Values = Record<string, number>;

export interface Peer {
  /** `values` is a new literal, which the peer may keep or add to. */
  to(target: object, values: Values, ms: number, ease: Ease, delay?: number, onComplete?: () => void): void;
  step(): void;
}

export const GSAP_EASES = {
  linear: 'none',
  outQuad: 'power1.out',
  inQuad: 'power1.in',
  inOutQuad: 'power1.inOut',
  outBack: 'back.out',
};

export const PHASER_EASES = {
  linear: 'Linear',
  outQuad: 'Quad.easeOut',
  inQuad: 'Quad.easeIn',
  inOutQuad: 'Quad.easeInOut',
  outBack: 'Back.easeOut',
};

async function gsapPeer(): Promise<Peer> {
  const { gsap, step } = await loadGsap();
  return {
    to(target, values: TweenVars, ms, ease, delay, onComplete) {
      values.duration = ms / 1000;
      values.ease = GSAP_EASES[ease];
      if (delay) values.delay = delay / 1000;
      if (onComplete) values.onComplete = onComplete;
      gsap.to(target, values);
    },
    step,
  };
}

async function tweenJsPeer(): Promise<Peer> {
  const { Easing, Group, Tween } = await import('@tweenjs/tween.js');
  const { Linear, Quadratic, Back } = Easing;
  const eases = {
    linear: Linear.None,
    outQuad: Quadratic.Out,
    inQuad: Quadratic.In,
    inOutQuad: Quadratic.InOut,
    outBack: Back.Out,
  };
  const group = new Group();
  let now = 0;
  return {
    to(target, values, ms, ease, delay = 0, onComplete = undefined) {
      group.add(new Tween(target).to(values, ms).easing(eases[ease]).delay(delay).onComplete(onComplete).start(now));
    },
    step() {
      now += FRAME_MS;
      // False makes the group drop the tweens that have ended.
      group.update(now, false);
    },
  };
}

async function animePeer(): Promise<Peer> {
  const { anime, step } = await loadAnime();
  return {
    to(target, values: Record<string, unknown>, ms, ease, delay, onComplete) {
      values.duration = ms;
      values.ease = ease;
      values.composition = 'none';
      if (delay) values.delay = delay;
      if (onComplete) values.onComplete = onComplete;
      anime.animate(target, values as Values);
    },
    step,
  };
}

/** Phaser's tween manager, stepped by hand. */
export async function loadPhaserTweens(): Promise<Phaser.Tweens.TweenManager> {
  const { tweens } = await loadPhaser();
  tweens.getDelta = () => FRAME_MS;
  return tweens;
}

async function phaserPeer(): Promise<Peer> {
  const tweens = await loadPhaserTweens();
  return {
    to: (targets, props, duration, ease, delay, onComplete) =>
      void tweens.add({ targets, props, duration, ease: PHASER_EASES[ease], delay, onComplete }),
    step: () => tweens.step(),
  };
}

async function shiftyPeer(): Promise<Peer> {
  const shifty = await import('shifty');
  const { processTweens, shouldScheduleUpdate, Tweenable } = shifty.Tweenable
    ? shifty
    : (shifty as unknown as { default: typeof shifty }).default;
  const eases = {
    linear: 'linear',
    outQuad: 'easeOutQuad',
    inQuad: 'easeInQuad',
    inOutQuad: 'easeInOutQuad',
    outBack: 'easeOutBack',
  } as const;
  let now = 1_000_000;
  shouldScheduleUpdate(false);
  Tweenable.now = () => now;
  return {
    // It has no targets: it gives numbers to a function.
    to(target, to, duration, ease, delay = 0, finish = undefined) {
      const from: Values = {};
      for (const key in to) from[key] = (target as Values)[key];
      const render = (state: object): void => {
        for (const key in state) (target as Values)[key] = (state as Values)[key];
      };
      new Tweenable().tween({ from, to, duration, delay, easing: eases[ease], render, finish });
    },
    step() {
      now += FRAME_MS;
      processTweens();
    },
  };
}

/** A contestant for each peer, on the scene that `enter` sets up. */
export function peersOn(enter: (peer: Peer) => Entry | Promise<Entry>): Contestant[] {
  const contestant = (name: string, load: () => Promise<Peer>): Contestant => ({
    name,
    role: 'peer',
    enter: async () => enter(await load()),
  });
  return [
    contestant('GSAP', gsapPeer),
    contestant('tween.js', tweenJsPeer),
    contestant('anime.js', animePeer),
    {
      name: 'Phaser',
      role: 'peer',
      needsBrowser: true,
      // Its tweens stand still in their first frame, so its values lag by one.
      checksItself: true,
      enter: async () => ({ ...(await enter(await phaserPeer())), result: () => [] }),
    },
    contestant('shifty', shiftyPeer),
  ];
}

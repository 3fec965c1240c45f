import { loadGsap } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';
import { startMoves } from './mixed/bitween.js';
import { GSAP_EASES } from './mixed/peers.js';
import { createMoves } from './mixed/scene.js';

const SPRITES = 10_000;

async function createSprites() {
  const { Container, Sprite } = await import('pixi.js');
  const stage = new Container({ isRenderGroup: true });
  const sprites = Array.from({ length: SPRITES }, () => stage.addChild(new Sprite()));
  return { sprites, result: (): number[] => sprites.flatMap(({ x, y }) => [x, y]) };
}

async function enterBitween(): Promise<Entry> {
  const { createPixiAdapter } = await import('bitween/pixi');
  const { world, Position, eids, step } = await startMoves(createMoves(SPRITES));
  const { sprites, result } = await createSprites();
  const view = createPixiAdapter(world, { position: Position });
  for (const [i, sprite] of sprites.entries()) view.bind(eids[i], sprite);
  return {
    step() {
      step();
      view.sync();
    },
    result,
  };
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step } = await loadGsap();
  const { sprites, result } = await createSprites();
  for (const [i, { from, to, duration, curve }] of createMoves(SPRITES).entries()) {
    sprites[i].position.copyFrom(from);
    gsap.to(sprites[i], { ...to, duration: duration / 1000, ease: GSAP_EASES[curve], repeat: -1, yoyo: true });
  }
  return { step, result };
}

export const adapter: Scenario = {
  name: 'adapter',
  about: '10,000 Pixi sprites on the mixed scene: step and sync, against GSAP tweening them directly. Nothing is drawn',
  rounds: 3,
  warmUpSteps: 200,
  timedSteps: 200,
  tolerance: 0.01,
  contestants: [
    { name: 'bitween', role: 'bitween', enter: enterBitween },
    { name: 'GSAP', role: 'peer', enter: enterGsap },
  ],
};

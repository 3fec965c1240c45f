import {
  along,
  call,
  flash,
  hitStop,
  parallel,
  play,
  punch,
  sequence,
  setChannelScale,
  shake,
  stagger,
  track,
} from 'bitween';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { type Arena, animateWith, createArena, Look, Position, RAM_X, Scale, TARGET_X, world } from './arena.js';

const HIT_STOP_MS = 90;

const { app, scene } = await createStage(720, 580);
const plain = createArena(scene, -140, 'Plain');
const juicy = createArena(scene, 140, 'With feeling');
animateWith(app.ticker);

let speed = 1;
let hits = 0;
onInput('speed', (value) => {
  speed = Number(value);
  for (const channel of ['default', 'fight']) setChannelScale(world, channel, speed);
});

const knockBack = track(Position, { to: { x: TARGET_X + 110 }, duration: 120 });

function hitPlainly({ target }: Arena): void {
  play(world, target, sequence([knockBack, track(Position, { to: { x: TARGET_X }, duration: 500 })]));
}

function hitWithFeeling({ camera, target, sparks }: Arena): void {
  // The fight stands still for a moment. The camera is on the default channel, and goes on.
  hitStop(world, HIT_STOP_MS / Math.max(speed, 0.05), { channel: 'fight' });
  play(world, camera, shake(Position, { strength: 14, duration: 450, seed: hits }));

  const recoil = parallel([
    sequence([knockBack, track(Position, { to: { x: TARGET_X }, spring: { stiffness: 160, damping: 11 } })]),
    punch(Scale, { strength: { x: -0.35, y: 0.35 }, duration: 600 }),
    flash(Look, { to: { tint: '#fff' }, duration: 250 }),
  ]);
  play(world, target, recoil, { channel: 'fight' });

  for (const [i, reach] of [-130, 90, 190].entries()) {
    const points = [0, 0.5, 1].map((share) => ({
      x: TARGET_X - 40 + share * reach,
      y: share === 0.5 ? -105 : 40 * share,
    }));
    const flight = parallel([
      along(Position, { points, smooth: true, speed: 620, facing: [Look, 'angle'] }),
      track(Look, { from: { alpha: 1 }, to: { alpha: 0 }, duration: 450, ease: 'inCubic' }),
    ]);
    stagger(world, sparks.slice(4 * i, 4 * i + 4), flight, { each: 45, channel: 'fight' });
  }
  element('hits').textContent = `${++hits}`;
}

function charge(): void {
  for (const arena of [plain, juicy]) {
    const attack = sequence([
      track(Position, { from: { x: RAM_X }, to: { x: TARGET_X - 70 }, duration: 260, ease: 'inQuad' }),
      call(() => (arena === plain ? hitPlainly : hitWithFeeling)(arena)),
      track(Position, { to: { x: RAM_X }, duration: 600, ease: 'outCubic' }),
    ]);
    play(world, arena.ram, attack, { channel: arena === plain ? 'default' : 'fight' });
  }
}

element('hit').addEventListener('click', charge);
app.canvas.addEventListener('pointerdown', charge);
app.ticker.add(() => {
  element('camera').textContent = [Position.x, Position.y].map((axis) => +axis[juicy.camera].toPrecision(2)).join(', ');
});
charge();
offerInspector(world, { Position, Scale, Look });

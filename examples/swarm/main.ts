import { addComponent, addEntity, createWorld, removeEntity } from 'bitecs';
import { activeKernel, animationCount, animationSystem, tween } from 'bitween';
import type { EasingName } from 'bitween/easing';
import { createPixiAdapter } from 'bitween/pixi';
import { Particle, ParticleContainer } from 'pixi.js';
import { CLASSIC_FAMILIES, inFourDirections } from '../shared/curves.js';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { FORMATIONS } from './formations.js';
import { createGlow, tintAt } from './look.js';

const MOST_ENTITIES = 100_000;
const FLIGHT_MS = 2000;
const REST_MS = 1200;
const SWEEP_MS = 1400;

// An ordinary bitECS game: a world and its components.
const world = createWorld();
const Position = { x: new Float32Array(MOST_ENTITIES + 1), y: new Float32Array(MOST_ENTITIES + 1) };
const Speck = { share: new Float32Array(MOST_ENTITIES + 1) };
const eids: number[] = [];
let ease: EasingName = 'inOutCubic';
let now = 0;

/** The swarm changes shape once a round. The change sweeps through it in the order of `share`. */
function nextFlight(eid: number): { round: number; delay: number } {
  const sinceFirst = now - Speck.share[eid] * SWEEP_MS;
  const round = Math.ceil(sinceFirst / (FLIGHT_MS + REST_MS));
  return { round, delay: round * (FLIGHT_MS + REST_MS) - sinceFirst };
}

/** Sends a speck to its place in the next shape, and on again when it lands. */
function fly(_world: object, eid: number): void {
  const { round, delay } = nextFlight(eid);
  const to = FORMATIONS[(round + 1) % FORMATIONS.length](Speck.share[eid]);
  tween(world, eid, Position, { to, delay, duration: FLIGHT_MS, ease, onComplete: fly });
}

// Pixi draws it. The adapter copies Position to each entity's particle.
const { app, scene } = await createStage(1000, 1000, false);
const specks = scene.addChild(new ParticleContainer({ blendMode: 'add', dynamicProperties: { position: true } }));
const view = createPixiAdapter(world, { position: Position });
const texture = createGlow();

function spawn(): void {
  const eid = addEntity(world);
  addComponent(world, eid, Position);
  addComponent(world, eid, Speck);
  const share = Math.random();
  Speck.share[eid] = share;
  const start = FORMATIONS[Math.max(nextFlight(eid).round, 0) % FORMATIONS.length](share);
  Position.x[eid] = start.x;
  Position.y[eid] = start.y;

  const size = 0.2 + 0.25 * Math.random() ** 4;
  const particle = new Particle({
    texture,
    tint: tintAt(share),
    scaleX: size,
    scaleY: size,
    anchorX: 0.5,
    anchorY: 0.5,
  });
  specks.addParticle(particle);
  view.bind(eid, particle);
  eids.push(eid);
  fly(world, eid);
}

onInput('size', (value) => {
  const size = Number(value);
  while (eids.length < size) spawn();
  // Removing an entity ends its tween and its binding. There is nothing else to clean up.
  for (const eid of eids.splice(size)) removeEntity(world, eid);
  specks.particleChildren.length = size;
  specks.update();
  specks.alpha = Math.min(1, Math.sqrt(16_000 / size));
  element('size-value').textContent = size.toLocaleString('en');
});

const names = ['linear', ...inFourDirections(CLASSIC_FAMILIES)];
element('ease').append(...names.map((name) => new Option(name, name, false, name === ease)));
onInput('ease', (name) => {
  ease = name as EasingName;
});

// `view.attach(app.ticker)` would do for the two calls here. They are written out so that one can be timed.
let averageMs = 0;
app.ticker.add(({ deltaMS }) => {
  now += deltaMS;
  const before = performance.now();
  animationSystem(world, deltaMS);
  averageMs += (performance.now() - before - averageMs) / 20;
  view.sync();
});

setInterval(() => {
  element('system-time').textContent = averageMs.toFixed(2);
  element('kernel').textContent = activeKernel(world) === 'simd' ? 'WebAssembly SIMD' : 'JavaScript';
  element('count').textContent = animationCount(world).toLocaleString('en');
}, 250);
offerInspector(world, { Position });

/** `bitween/interpolation`, against the loops that a game would write for itself. */
import { createPositions, FRAME_MS } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

const ENTITIES = 20_000;
const TICK_MS = 20;
const PACKET_MS = 48;

const createPoints = () => ({ x: new Float32Array(ENTITIES + 1), y: new Float32Array(ENTITIES + 1) });

type Scene = ReturnType<typeof createPositions>;
type Points = ReturnType<typeof createPoints>;

/** A frame has one fixed step or none. The simulation itself is not timed. */
function enterTicks(create: (scene: Scene, Body: Points) => { record(): void; show(share: number): void }): Entry {
  const [scene, Body] = [createPositions(ENTITIES), createPoints()];
  const ticks = create(scene, Body);
  let [owed, hasTicked] = [0, false];
  return {
    prepare() {
      owed += FRAME_MS;
      hasTicked = owed >= TICK_MS;
      if (!hasTicked) return;
      owed -= TICK_MS;
      for (const eid of scene.eids) Body.x[eid] = Body.y[eid] += (eid % 7) / 4;
    },
    step() {
      if (hasTicked) ticks.record();
      ticks.show(owed / TICK_MS);
    },
    result: scene.result,
  };
}

async function enterBitweenTicks(): Promise<Entry> {
  const { createTickInterpolation } = await import('bitween/interpolation');
  return enterTicks(({ world, eids, Position }, Body) => {
    const ticks = createTickInterpolation(world, Body, Position);
    return { record: () => ticks.record(eids), show: ticks.show };
  });
}

function blendByHand(eids: readonly number[], from: Points, to: Points, out: Points, share: number): void {
  for (let i = 0; i < eids.length; i++) {
    const eid = eids[i];
    out.x[eid] = from.x[eid] + (to.x[eid] - from.x[eid]) * share;
    out.y[eid] = from.y[eid] + (to.y[eid] - from.y[eid]) * share;
  }
}

function ticksByHand({ eids, Position }: Scene, Body: Points) {
  const [from, to] = [createPoints(), createPoints()];
  return {
    record() {
      for (let i = 0; i < eids.length; i++) {
        const eid = eids[i];
        from.x[eid] = to.x[eid];
        from.y[eid] = to.y[eid];
        to.x[eid] = Body.x[eid];
        to.y[eid] = Body.y[eid];
      }
    },
    show: (share: number) => blendByHand(eids, from, to, Position, share),
  };
}

/** Every third frame has a packet for each entity. In the end each must be behind the server by about the delay. */
function enterPackets(
  scene: Scene,
  receive: (eid: number, ms: number, values: { x: number; y: number }) => void,
  advance: (now: number) => void,
): Entry {
  const packet = new (class {
    x = 0.5;
    y = 0.5;
  })();
  let now = 0;
  return {
    step() {
      now += FRAME_MS;
      packet.x = packet.y = now + 0.5;
      if (now % PACKET_MS === 0) for (let i = 0; i < ENTITIES; i++) receive(scene.eids[i], now, packet);
      advance(now);
    },
    result() {
      if (!scene.result().every((value) => Math.abs(now - value - PACKET_MS) < 2))
        throw new Error('An entity is astray.');
      return [];
    },
  };
}

async function enterBitweenPackets(): Promise<Entry> {
  const { createNetInterpolation } = await import('bitween/interpolation');
  const scene = createPositions(ENTITIES);
  const remote = createNetInterpolation(scene.world, scene.Position, { delay: PACKET_MS });
  return enterPackets(scene, remote.receive, () => remote.advance(FRAME_MS));
}

/** It keeps two packets, and so needs a link with no jitter, loss or disorder. */
async function enterPacketsByHand(): Promise<Entry> {
  const scene = createPositions(ENTITIES);
  const [from, to] = [createPoints(), createPoints()];
  function receive(eid: number, _ms: number, { x, y }: { x: number; y: number }): void {
    from.x[eid] = to.x[eid];
    from.y[eid] = to.y[eid];
    to.x[eid] = x;
    to.y[eid] = y;
  }
  return enterPackets(scene, receive, (now) =>
    blendByHand(scene.eids, from, to, scene.Position, (now % PACKET_MS) / PACKET_MS),
  );
}

/** The same job as bitween's, but with no checks, a perfect clock, and packets that come in order. */
async function enterBufferByHand(): Promise<Entry> {
  const scene = createPositions(ENTITIES);
  const buffers = Array.from(scene.Position.x, (): { ms: number; x: number; y: number }[] => []);
  function advance(now: number): void {
    const time = now - PACKET_MS;
    for (let i = 0; i < ENTITIES; i++) {
      const eid = scene.eids[i];
      const buffer = buffers[eid];
      while (buffer.length > 2 && buffer[1].ms <= time) buffer.shift();
      if (buffer.length < 2) continue;
      const from = buffer[0];
      const to = buffer[1];
      const share = (time - from.ms) / (to.ms - from.ms);
      scene.Position.x[eid] = from.x + (to.x - from.x) * share;
      scene.Position.y[eid] = from.y + (to.y - from.y) * share;
    }
  }
  return enterPackets(scene, (eid, ms, { x, y }) => void buffers[eid].push({ ms, x, y }), advance);
}

const SETTINGS = { byMean: true, rounds: 3, warmUpSteps: 600, timedSteps: 300, tolerance: 1e-3 };

export const interpolationScenes: readonly Scenario[] = [
  {
    ...SETTINGS,
    name: 'between ticks',
    about: '20,000 entities, x and y, simulated in steps of 20 ms',
    contestants: [
      { name: 'bitween', role: 'bitween', enter: enterBitweenTicks },
      { name: 'by hand', role: 'reference', enter: async () => enterTicks(ticksByHand) },
    ],
  },
  {
    ...SETTINGS,
    name: 'between packets',
    about: '20,000 entities, x and y, each with a packet in every third frame',
    contestants: [
      { name: 'bitween', role: 'bitween', checksItself: true, enter: enterBitweenPackets },
      { name: 'by hand, with a list of packets', role: 'reference', checksItself: true, enter: enterBufferByHand },
      {
        name: 'by hand, with two packets and no clock',
        role: 'reference',
        checksItself: true,
        enter: enterPacketsByHand,
      },
    ],
  },
];

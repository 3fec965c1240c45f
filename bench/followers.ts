/** Things that go after a moving goal. Each side is checked against the lag that its own rule gives. */
import { createPositions, FRAME_MS, loadGsap } from './harness/drivers.js';
import type { Entry, Scenario } from './harness/types.js';

const FOLLOWERS = 20_000;
const HALF_LIFE = 120;
/** Units a ms. */
const GOAL_SPEED = 0.05;

/** Every goal moves in every frame, which is not timed. */
function createGoals() {
  const scene = createPositions(FOLLOWERS);
  const Goal = { x: new Float32Array(FOLLOWERS + 1), y: new Float32Array(FOLLOWERS + 1) };
  let now = 0;
  function prepare(): void {
    now += FRAME_MS;
    for (const eid of scene.eids) Goal.x[eid] = Goal.y[eid] = (eid % 100) + GOAL_SPEED * now;
  }
  /** `lag` is in ms, and may be off by `slack`. */
  const checkLag = (read: (eid: number) => number, lag: number, slack: number) => (): number[] => {
    const wrong = scene.eids.find((eid) => !(Math.abs((Goal.x[eid] - read(eid)) / GOAL_SPEED - lag) < slack));
    if (wrong !== undefined) throw new Error(`Follower ${wrong} is at ${read(wrong)}, behind ${Goal.x[wrong]}.`);
    return [];
  };
  return { ...scene, Goal, prepare, checkLag };
}

async function enterBitween(): Promise<Entry> {
  const { animationSystem, follow, play } = await import('bitween');
  const { world, eids, Position, Goal, prepare, checkLag } = createGoals();
  const clip = follow(Position, { goal: Goal, halfLife: HALF_LIFE });
  for (const eid of eids) play(world, eid, clip);
  const result = checkLag((eid) => Position.x[eid], HALF_LIFE / Math.LN2, 0.1);
  return { prepare, step: () => animationSystem(world, FRAME_MS), result };
}

async function enterGsap(): Promise<Entry> {
  const { gsap, step: tick } = await loadGsap();
  const { eids, Goal, prepare, checkLag } = createGoals();
  class Point {
    x = 0;
    y = 0;
  }
  const points = Array.from(Goal.x, () => new Point());
  const [toX, toY] = ['x', 'y'].map((key) =>
    points.map((point) => gsap.quickTo(point, key, { duration: 0.5, ease: 'power2.out' })),
  );
  function step(): void {
    for (const eid of eids) {
      toX[eid](Goal.x[eid]);
      toY[eid](Goal.y[eid]);
    }
    tick();
  }
  return { prepare, step, result: checkLag((eid) => points[eid].x, 170, 50) };
}

async function enterNaive(): Promise<Entry> {
  const { eids, Position, Goal, prepare, checkLag } = createGoals();
  const share = 1 - 2 ** (-FRAME_MS / HALF_LIFE);
  function step(): void {
    const { x, y } = Position;
    for (let i = 0; i < eids.length; i++) {
      const eid = eids[i];
      x[eid] += (Goal.x[eid] - x[eid]) * share;
      y[eid] += (Goal.y[eid] - y[eid]) * share;
    }
  }
  return { prepare, step, result: checkLag((eid) => Position.x[eid], (FRAME_MS * (1 - share)) / share, 0.1) };
}

export const followers: Scenario = {
  name: 'followers',
  about: "20,000 followers of x and y, each with a moving goal of its own, against GSAP's quickTo",
  byMean: true,
  rounds: 3,
  warmUpSteps: 150,
  timedSteps: 100,
  tolerance: 0,
  contestants: [
    { name: 'bitween', role: 'bitween', checksItself: true, enter: enterBitween },
    { name: 'GSAP', role: 'peer', checksItself: true, enter: enterGsap },
    { name: 'x += (goal - x) * k', role: 'reference', checksItself: true, enter: enterNaive },
  ],
};

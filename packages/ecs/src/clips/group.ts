/** Lays a group's children out in time. */
import { refusal, show } from '../support/input.js';
import type { ClipNode, GroupNode, Mark, Placement } from './node.js';
import { readTiming, spanOfTiming, type TimingOptions } from './timing.js';

const DEEPEST = 64;
const LARGEST = 1_000_000;

/** A looping group notes in its memory the last step in which it looped, and how often. */
const LOOP_MEMORY_CELLS = 2;

const NO_LABELS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map();

export const sizeOf = (node: ClipNode): number => (node.kind === 'group' ? node.size : 1);

export const hasPace = (node: ClipNode): boolean =>
  node.kind === 'group' ? node.hasPace : node.kind === 'track' && node.pace !== undefined;

function accumulates(node: ClipNode): boolean {
  if (node.kind === 'group') return node.accumulates;
  return node.kind === 'track' && node.adds && node.fields.some((_, i) => node.from[i] !== 0 || node.to[i] !== 0);
}

function memoryCellsOf(node: ClipNode): number {
  if (node.kind === 'group') return node.memoryCells;
  if (node.kind !== 'track') return 0;
  const reads = node.fields.some((_, i) => node.from[i] === undefined || (node.to[i] ?? node.by[i]) === undefined);
  return reads ? node.fields.length : 0;
}

/** The time by which all of the clip has played once, after its delay. */
export function horizonOf(node: ClipNode): number {
  const span = spanOfTiming(node.timing);
  if (span < Infinity) return span;
  if (node.kind === 'group') return node.horizon;
  return node.timing.duration < Infinity ? node.timing.duration : 0;
}

/** `leastDuration` is the length of a wait. */
export function layOut(
  call: string,
  steps: readonly (ClipNode | Mark)[],
  isParallel: boolean,
  options: TimingOptions,
  leastDuration = 0,
): GroupNode {
  const placements: Placement[] = [];
  const labels = new Map<string, number>();
  let duration = leastDuration;
  let horizon = leastDuration;
  let cursor = 0;
  let hasOverlap = false;
  let size = 1;
  let depth = 0;
  let memoryCells = (options.loops ?? 1) > 1 ? LOOP_MEMORY_CELLS : 0;

  for (const step of steps) {
    if (step.kind === 'overlap') cursor = Math.max(cursor - step.ms, 0);
    else if (step.kind === 'label') {
      if (labels.has(step.name)) throw new RangeError(`${call}: the label ${show(step.name)} comes twice. Rename one.`);
      labels.set(step.name, cursor);
    } else {
      const begin = cursor + step.timing.delay;
      const end = begin + spanOfTiming(step.timing);
      if (step.kind === 'group') depth = Math.max(depth, step.depth);
      // What follows an endless child never plays.
      if (begin === Infinity) continue;
      const isIdle = step.timing.loops === 0 || (step.kind === 'group' && step.forward.length + step.labels.size === 0);
      if (!isIdle) {
        hasOverlap ||= (placements.length > 0 && begin < duration) || (step.kind === 'group' && step.hasOverlap);
        placements.push({ node: step, begin, end, firstOrder: size - 1, memoryOffset: memoryCells });
        size += sizeOf(step);
        memoryCells += memoryCellsOf(step);
      }
      duration = Math.max(duration, end);
      horizon = Math.max(horizon, begin + horizonOf(step));
      if (!isParallel) cursor = duration;
    }
  }
  if (steps.length > 0 && ++depth > DEEPEST) {
    throw refusal(
      `${call}: the nesting of clips`,
      `at most ${DEEPEST} deep`,
      depth,
      true,
      'Put the steps in one list.',
    );
  }
  if (size > LARGEST) {
    throw refusal(
      `${call}: the number of clips in all`,
      `at most ${LARGEST}`,
      size,
      true,
      'Use loops in place of copies.',
    );
  }

  return {
    kind: 'group',
    timing: readTiming(call, options, duration),
    steps,
    isParallel,
    isLoneTrack: false,
    forward: [...placements].sort((a, b) => a.begin - b.begin),
    backward: [...placements].reverse().sort((a, b) => (a.end === b.end ? 0 : b.end - a.end)),
    labels: labels.size > 0 ? labels : NO_LABELS,
    horizon,
    size,
    depth,
    memoryCells,
    hasCall: placements.some(({ node }) => node.kind === 'call' || (node.kind === 'group' && node.hasCall)),
    accumulates: placements.some(({ node }) => accumulates(node)),
    hasPace: placements.some(({ node }) => hasPace(node)),
    hasOverlap,
  };
}

export function waitNode(ms: number): GroupNode {
  return layOut('wait', [], false, {}, ms);
}

/** Lays a group's children out in time. */

import { readTiming, type TimingOptions } from '../../clips/timing.js';
import { ADDS } from '../../kernel/layout.js';
import { refusal, show, suggestion } from '../../support/input.js';
import type { Child, GroupMark, GroupNode, Placement } from './nodes.js';
import { outlineOf } from './outline.js';

const DEEPEST = 64;
const LARGEST = 1_000_000;

/** A looping group notes in its memory the last step in which it looped, and how often. */
const LOOP_MEMORY_CELLS = 2;

const NO_LABELS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map();

export const sizeOf = (node: Child): number => (node.type === 'group' ? node.size : 1);

export const hasSpeed = (node: Child): boolean =>
  node.type === 'group' ? node.hasSpeed : node.type === 'track' && node.speed > 0;

function accumulates(node: Child): boolean {
  if (node.type === 'group') return node.accumulates;
  return (
    node.type === 'track' && node.overlay === ADDS && (node.resolve !== undefined || node.ends.some((end) => end !== 0))
  );
}

function memoryCellsOf(node: Child): number {
  if (node.type === 'group') return node.memoryCells;
  // A track with a value function is known by the address of its one cell.
  if (node.type === 'track' && node.resolve) return 1;
  return node.type === 'track' && node.overlay === 0 ? node.shape.fields.length : 0;
}

/** The time by which all of the clip has played once, after its delay. */
function horizonOf(node: Child): number {
  const span = node.timing.span;
  if (span < Infinity) return span;
  if (node.type === 'group') return node.horizon;
  return node.timing.duration < Infinity ? node.timing.duration : 0;
}

/** Where each step that takes its turn starts, before its delay, and where the labels lie. */
function takeTurns(
  call: string,
  steps: readonly (Child | GroupMark)[],
  isParallel: boolean,
): [number[], ReadonlyMap<string, number>] {
  let labels: Map<string, number> | undefined;
  let cursor = 0;
  let latest = 0;
  const starts = steps.map((step) => {
    const start = cursor;
    if (step.type === 'overlap') cursor = Math.max(cursor - step.ms, 0);
    else if (step.type === 'label') {
      labels ??= new Map();
      if (labels.has(step.name)) throw new RangeError(`${call}: the label ${show(step.name)} comes twice. Rename one.`);
      labels.set(step.name, cursor);
    } else if (step.type !== 'at' && !isParallel)
      cursor = latest = Math.max(latest, cursor + step.timing.delay + step.timing.span);
    return start;
  });
  return [starts, labels ?? NO_LABELS];
}

/** The labels that `at` can name: the group's own, and then those in the steps that take their turn. */
function allLabels(
  steps: readonly (Child | GroupMark)[],
  starts: readonly number[],
  own: ReadonlyMap<string, number>,
): Map<string, number> {
  const labels = new Map(own);
  for (const [i, step] of steps.entries())
    for (const [name, time] of step.type === 'group' ? outlineOf(step).labels : NO_LABELS)
      if (!labels.has(name)) labels.set(name, starts[i] + (step as Child).timing.delay + time);
  return labels;
}

/** Sorts in place, and keeps the order of ties. For a few, the built-in sort takes longer to set up than to run. */
function sorted(list: Placement[], compare: (a: Placement, b: Placement) => number): Placement[] {
  if (list.length > 8) return list.sort(compare);
  for (let i = 1; i < list.length; i++) {
    const placement = list[i];
    let hole = i;
    for (; hole > 0 && compare(list[hole - 1], placement) > 0; hole--) list[hole] = list[hole - 1];
    list[hole] = placement;
  }
  return list;
}

/** `leastDuration` is the length of a wait. */
export function layOut(
  call: string,
  steps: readonly (Child | GroupMark)[],
  isParallel: boolean,
  options: TimingOptions,
  leastDuration = 0,
): GroupNode {
  const placements: Placement[] = [];
  const [starts, labels] = takeTurns(call, steps, isParallel);
  let known: ReadonlyMap<string, number> = labels;
  let duration = leastDuration;
  let horizon = leastDuration;
  let hasOverlap = false;
  let size = 1;
  let depth = 0;
  let memoryCells = (options.loops ?? 1) > 1 ? LOOP_MEMORY_CELLS : 0;

  function timeOf(place: string | number): number {
    if (typeof place === 'number') return place;
    if (!known.has(place)) known = allLabels(steps, starts, labels);
    if (known.has(place)) return known.get(place) as number;
    const fix = suggestion(place, [...known.keys()].slice(0, 1000)) || ' Put label(name) in it.';
    throw new RangeError(`${call}: at(${show(place)}, …) names a label that the ${call} lacks.${fix}`);
  }

  for (let i = 0; i < steps.length; i++) {
    const given = steps[i];
    if (given.type === 'overlap' || given.type === 'label') continue;
    const step = given.type === 'at' ? given.child : given;
    const begin = (given.type === 'at' ? timeOf(given.place) : starts[i]) + step.timing.delay;
    const end = begin + step.timing.span;
    if (step.type === 'group') depth = Math.max(depth, step.depth);
    // What follows an endless child never plays.
    if (begin === Infinity) continue;
    const isIdle = step.timing.loops === 0 || (step.type === 'group' && step.forward.length + step.labels.size === 0);
    if (!isIdle) {
      hasOverlap ||= (placements.length > 0 && begin < duration) || (step.type === 'group' && step.hasOverlap);
      placements.push({ node: step, begin, end, firstOrder: size - 1, memoryOffset: memoryCells });
      size += sizeOf(step);
      memoryCells += memoryCellsOf(step);
    }
    duration = Math.max(duration, end);
    horizon = Math.max(horizon, begin + horizonOf(step));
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

  const timing = readTiming(call, options, duration);
  return {
    type: 'group',
    timing,
    steps,
    isParallel,
    forward: sorted(placements.slice(), (a, b) => a.begin - b.begin),
    backward: sorted(placements.slice().reverse(), (a, b) => (a.end === b.end ? 0 : b.end - a.end)),
    labels,
    horizon,
    size,
    depth,
    memoryCells,
    hasJump: placements.some(({ node, begin, end }) =>
      node.type === 'group' ? node.hasJump : node.type === 'track' && begin === end,
    ),
    hasCall: placements.some(({ node }) => node.type === 'call' || (node.type === 'group' && node.hasCall)),
    accumulates: placements.some(({ node }) => accumulates(node)),
    hasSpeed: placements.some(({ node }) => hasSpeed(node)),
    hasOverlap,
    outline: undefined,
    driver: undefined,
  };
}

/** Makes the code of specs and clips. `g` is the script's `Choices`, with its targets and its maker of callbacks. */
import { object, quoted } from './choices.js';
import { js, list, ofSort } from './code.js';
import { anyColumn, entity, target } from './targets.js';

export const EASES = quoted('linear', 'outQuad', 'inOutSine', 'outBack', 'outBounce', 'ease', 'steps(3)', 'inWobble');
const SPRINGS = ['{}', '{ duration: 60, bounce: 0.4 }', '{ stiffness: 900, damping: 90 }', '{ damping: 0 }'];

const durations = (g) => g.among({ always: [0, 10, 25, 30, 40, 100], longClocks: [200_000] });

const timing = (g) => [
  ...g.entries(0.2, { delay: g.among({ always: [3, 7, 30, 300], longClocks: [131_100] }) }),
  ...(g.chance(0.3)
    ? [js`loops: ${g.pick([0, 2, 2, 3, Infinity, Infinity])}`, ...g.entries(0.4, { yoyo: [true], loopDelay: [5, 20] })]
    : []),
];

const role = (g) => g.entriesOf('casts', 0.25, { entity: [entity(g), "'part'"] });

const kind = (g, { as, isColumn }) =>
  as ? [`as: ${as}`] : isColumn ? g.entriesOf('functions', 0.05, { as: ['(a, b, t) => a + (b - a) * t * t'] }) : [];

const ease = (g) => g.entries(0.4, { ease: g.among({ always: EASES, functions: ['(t) => t * t'] }) });

function ends(g, { values, isWhole }) {
  const value = () =>
    g.has('functions') && g.chance(0.3)
      ? js`() => ${g.pick(g.among({ always: [made, made], losses: ['fail()'] }))}`
      : values(g);
  const made = () => `(${values(g)})`;
  const from = () => js`from: ${value()}`;
  const to = () => js`to: ${value()}`;
  const by = () => js`by: ${value()}`;
  return g.pick([[to], [to], [from], [from, to], isWhole ? [to] : [by]]).map((make) => make());
}

/** The entries of a spec, for `track` or `tween`. */
export function trackSpec(g, aim) {
  const { values, isWhole } = aim;
  const timed = () => [js`duration: ${g.pick(durations(g))}`, ...ease(g)];
  const keyframe = (at) => object(`at: ${at}`, `value: ${values(g)}`, ease(g));
  const motion = g.pick(
    g.among({
      always: g.repeat(3, () => () => [...ends(g, aim), ...timed()]),
      springs: [
        () => [...ends(g, aim), `spring: ${g.pick(SPRINGS)}`],
        () => [`to: ${values(g)}`, `spring: ${g.pick(SPRINGS)}`, ...g.entries(isWhole ? 0 : 1, { velocity: [90] })],
      ],
      motions: [
        () => [js`keyframes: [${list([0.25, 0.5, 1].map(keyframe))}]`, js`duration: ${g.pick(durations(g))}`],
        () => [...ends(g, aim), ...(isWhole ? timed() : [`speed: ${g.pick([300, 2000])}`])],
        () => [...ends(g, aim), ...timed(), ...g.entries(0.5, { interval: [4, 15], incremental: [!isWhole] })],
      ],
    }),
  );
  const blend = g.entriesOf('offsets', isWhole ? 0 : 0.3, { blend: quoted('add') });
  return [...motion, ...blend, ...kind(g, aim), ...timing(g), ...role(g)];
}

function track(g) {
  const aim = target(g);
  return js`track(${aim.code}, ${object(trackSpec(g, aim))})`;
}

function samples(g, rest = [...timing(g), ...role(g)]) {
  const aim = target(g, ({ fields }) => fields > 0);
  const times = g.pick([[0], [0, 25], [0, 25], [5, 10, 30]]);
  const interpolation = g.pick(['LINEAR', 'LINEAR', 'STEP', 'CUBICSPLINE']);
  const count = times.length * aim.fields * (interpolation === 'CUBICSPLINE' ? 3 : 1);
  const values = g.repeat(count, () => 1 + g.below(9));
  const data = `times: [${times}], values: [${values}], interpolation: '${interpolation}'`;
  return js`samples(${aim.code}, ${object(data, aim.as ? `as: ${aim.as}` : [], rest)})`;
}

function wave(g) {
  const { code, values } = target(g, ({ isWhole }) => !isWhole);
  const rest = [`strength: ${values(g)}`, ...g.entries(0.7, { duration: durations(g) }), ...timing(g), ...role(g)];
  const seed = g.entries(0.3, { seed: [7, "'entity'"], frequency: [50] });
  return g.chance(0.7) ? js`shake(${code}, ${object(rest, seed)})` : js`punch(${code}, ${object(rest)})`;
}

function flash(g) {
  const aim = target(g);
  const rest = [...g.entries(0.7, { duration: durations(g) }), ...kind(g, aim), ...ease(g), ...timing(g), ...role(g)];
  return js`flash(${aim.code}, ${object(`to: ${aim.values(g)}`, rest)})`;
}

function counter(g) {
  const told = (...names) =>
    g.entriesOf('callbacks', 0.4, Object.fromEntries(names.map((name) => [name, [g.callback]])));
  const rest = [...timing(g), ...role(g)];
  if (g.chance(0.4))
    return js`frames(${anyColumn(g)}, ${object('end: 5', 'duration: 40', ease(g), told('onFrame'), rest)})`;
  const rate = g.pick(['fps: 100', 'durations: [5, 20, 12]']);
  return js`flipbook(${anyColumn(g)}, ${object('frames: [2, 7, 1]', rate, told('onFrame', 'onFrameStart'), rest)})`;
}

function path(g) {
  const pace = g.pick(['duration: 50', 'speed: 400']);
  const more = g.entries(0.3, { smooth: [true], closed: [true], facing: ['Turn.w'] });
  return js`along(Position, ${object('points: [[0, 0], [5, 1], [2, 7]]', pace, more, timing(g), role(g))})`;
}

function group(g, depth) {
  const isSequence = g.chance(0.6);
  const child = () => clip(g, depth + 1);
  const mark = () =>
    g.pick([`overlap(${g.pick([4, 50])})`, "label('mark')", () => js`at(${g.pick([0, 12])}, ${child()})`]);
  const children = g.repeat(1 + g.below(3), () => (isSequence && g.chance(0.15) ? mark() : child()));
  return js`${isSequence ? 'sequence' : 'parallel'}([${list(children)}], ${object(timing(g))})`;
}

/** Samples of several entities that end together, which a group merges into one row. */
function figure(g) {
  const joints = [[], ["entity: 'part'"], [`entity: ${entity(g)}`]].map((rest) => samples(g, rest));
  return js`parallel([${list(joints)}], ${object(timing(g))})`;
}

/** Any clip that can go in a group. */
export function clip(g, depth = 0) {
  const groups = depth < 2 ? [() => group(g, depth), () => group(g, depth)] : [];
  const custom = () =>
    js`custom(${object(`duration: ${g.pick([0, 15, Infinity])}`, js`update: (world, eid, ms) => ${g.callback()}(world, eid, undefined, ms)`)})`;
  const makers = g.among({
    always: [() => track(g), () => track(g)],
    motions: [() => samples(g), () => path(g)],
    frames: [() => counter(g)],
    offsets: [() => wave(g)],
    flashes: [() => flash(g)],
    groups: depth > 0 ? [...groups, 'wait(5)', () => js`call(${g.callback()})`, custom] : [...groups, ...groups],
    casts: [() => figure(g)],
    models: [() => g.pick(['model.clips.Walk', 'model.clips.Wave', 'model.clips.Fall', "model.part('Wave', 'arm')"])],
  });
  return ofSort('clip', g.pick(makers));
}

function blend(g) {
  const isPlane = g.chance(0.2);
  const places = isPlane ? ['[0, 0]', '[10, 0]', '[0, 10]'] : [0, 2.5, 37];
  const points = places.slice(g.below(2)).map((at) => js`{ at: ${at}, clip: ${clip(g, 1)} }`);
  return js`blend([${list(points)}], { by: ${isPlane ? 'Position' : g.pick(['speed', anyColumn(g)])} })`;
}

function follower(g) {
  const { code, as, isColumn, isWhole } = target(g, ({ fields }) => fields > 0);
  const law = g.pick(['halfLife: 9', 'spring: { duration: 60, bounce: 0.3 }', isWhole ? 'halfLife: 30' : 'speed: 90']);
  const goal = `goal: ${isColumn ? anyColumn(g) : code}`;
  const leader = g.entries(0.8, { of: [entity(g), "'part'"] });
  const more = g.entries(isWhole ? 0 : 0.3, { offset: [1], deadZone: [0.5] });
  return js`follow(${code}, ${object(goal, law, leader, more, as ? `as: ${as}` : [])})`;
}

/** Any clip that `play` takes. */
export function playable(g) {
  const makers = g.among({
    always: [() => clip(g), () => clip(g), () => clip(g)],
    blends: [() => blend(g)],
    followers: [() => follower(g)],
  });
  return ofSort('clip', g.pick(makers));
}

/** What scripts animate, by the names that `scene.ts` gives. `values` makes some in a target's shape. */
import { quoted } from './choices.js';

const NUMBERS = [0, 1, 2.5, -4, 10, 37, 100];
const COLORS = [0xff0000, 0x10c8ff, 0x804011, ...quoted('#08f', 'rgb(9, 200, 70)')];
const ROTATIONS = ['0, y: 0, z: 0, w: 1', '0.6, y: 0, z: 0, w: 0.8', '0, y: -0.8, z: 0.6, w: 0'].map(
  (rest) => `{ x: ${rest} }`,
);

/** Each `#` of a form stands for a number. */
const inForms =
  (...forms) =>
  (g) =>
    g.pick(forms).replace(/#/g, () => g.pick(NUMBERS));

const column = (code) => ({ code, values: inForms('#'), isColumn: true, fields: 1 });
const ofObject = (target) => ({ ...target, isObject: true });
const point = (code) => ({ code, values: inForms('{ x: # }', '{ y: # }', '{ x: #, y: # }', '#'), fields: 2 });
const color = (code, as) => ({ code, values: (g) => g.pick(COLORS), as, fields: 1, isWhole: true });
const rotation = (code, as) => ({ code, values: (g) => g.pick(ROTATIONS), as, fields: 4, isWhole: true });

/** `isWhole` is for values that cannot be added up, and `fields` for a target whose numbers samples can give. */
const TARGETS = {
  always: [point('Position'), column('Position.x'), column("[Position, 'y']"), column("[Look, 'alpha']")],
  kinds: [
    color('Look.tint', "'color'"),
    color("[Look, 'tint']", "'oklab'"),
    rotation('Turn', "'quat'"),
    column('Look.frame'),
    column('speed'),
    { ...column('Position.x'), as: "'angle'" },
    { ...column("[Body, 'angle']"), as: "'degrees'" },
    { code: 'Body', values: inForms('{ angle: # }') },
    { code: 'Look', values: inForms("{ alpha: #, tint: 'rgb(255, 128, 0)' }"), isWhole: true },
    { code: '{ Position, Look }', values: inForms('{ Position: { x: # }, Look: { alpha: # } }') },
  ],
  objects: [
    { code: 'things[0]', values: inForms('{ alpha: # }', '{ scale: # }', '{ alpha: #, scale: { x: # } }') },
    { code: 'things', values: inForms('{ alpha: # }', '{ scale: { y: # } }') },
    { code: 'thingOf', values: inForms('{ alpha: # }', '{ scale: { x: # } }') },
    point('things[1].scale'),
    column("[things[0], 'alpha']"),
  ].map(ofObject),
  sprites: [
    { code: 'sprites[0]', values: inForms('{ x: # }', '{ position: # }', '{ angle: # }', '{ rotation: #, alpha: # }') },
    point('sprites[0].position'),
    column("[sprites[1], 'alpha']"),
  ].map(ofObject),
  models: [
    { code: 'bones[0]', values: inForms('{ position: { x: # } }', '{ rotation: { y: # } }') },
    rotation('bones[1].quaternion'),
  ].map(ofObject),
  morphs: [{ code: 'face', values: inForms('{ playhead: 1 }', '{ playhead: 0.25 }', '{ weights: { smile: # } }') }],
};

/** A few for the whole script, so that its animations meet. */
export function chooseTargets(g) {
  const all = g.among(TARGETS);
  return [g.pick(TARGETS.always), ...g.repeat(g.pick([0, 1, 2, 4]), () => g.pick(all))];
}

/** One of the script's targets that passes a test, or else a plain column. */
export function target(g, test = () => true) {
  const fitting = g.targets.filter(test);
  return fitting.length > 0 ? g.pick(fitting) : TARGETS.always[1];
}

export const anyColumn = (g) => target(g, ({ isColumn }) => isColumn).code;

export const entity = (g) => `e[${g.below(g.entityCount)}]`;

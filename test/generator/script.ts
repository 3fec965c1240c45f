/** Makes seeded scripts over the whole public API: lists of statements, in the names that `scene.ts` gives. */
import { Choices, object, quoted } from './choices.js';
import { clip, EASES, playable, trackSpec } from './clips.js';
import { js, list, ofSort } from './code.js';
import { anyColumn, chooseTargets, entity, target } from './targets.js';

const CHANNELS = quoted('default', 'menu');
const CALLBACKS = ['onStart', 'onUpdate', 'onLoop', 'onComplete', 'onCancel', 'onStateChange', 'onDirectionChange'];

const handle = (g) => `h[${g.below(g.handleCount)}]`;

/** What a callback does when it calls back in. */
function body(g) {
  if (!g.has('callbacks') || g.depth > 1 || g.chance(0.5)) return '';
  g.depth++;
  const statements = g.repeat(1 + g.below(2), () => (g.chance(0.05) ? 'fail();' : action(g)));
  g.depth--;
  return js`, () => { ${list(statements, ' ')} }`;
}

const callbacks = (g, share, names) => g.entries(share, Object.fromEntries(names.map((name) => [name, [g.callback]])));

/** The options that `tween` and `play` share. */
const startOptions = (g) => [
  ...g.entriesOf('controls', 0.4, { keep: [true] }),
  ...g.entriesOf('controls', 0.1, { autoplay: [false], direction: quoted('backward'), timeScale: [0, 0.5, 2] }),
  ...g.entriesOf('channels', 0.4, { channel: CHANNELS }),
  ...g.entriesOf('losses', 0.15, { signal: ['signal()'] }),
  ...(g.has('casts') || g.has('followers') ? [`cast: { part: ${entity(g)} }`] : []),
  ...(g.has('callbacks') ? callbacks(g, 0.2, CALLBACKS) : []),
  ...(g.chance(0.4) ? [js`...counted(${g.callback()})`] : []),
];

const slot = (g, share) => g.entriesOf('slots', share, { slot: quoted('body', 'body', 'arms') });

function playOptions(g) {
  const inSlot = slot(g, 0.7);
  return [
    ...startOptions(g),
    ...inSlot,
    ...g.entries(0.6 * inSlot.length, { crossFade: [0, 8, 40, 200] }),
    ...g.entries(0.2 * inSlot.length, { hold: [true], restart: [true], keepPhase: [true] }),
    ...g.entries(0.1, { delay: [6, 40], showFrom: [true] }),
    ...g.entriesOf('layers', 0.3, { layer: [1, 1, 2], weight: [0, 0.5], fadeOut: [9, 50] }),
    ...(g.has('frames') ? callbacks(g, 0.2, ['onFrame', 'onFrameStart']) : []),
  ];
}

function tween(g) {
  const aim = target(g);
  const owner = aim.isObject && aim.code !== 'thingOf' && g.chance(0.4) ? 'NO_ENTITY' : entity(g);
  const spec = object(trackSpec(g, aim), startOptions(g), slot(g, 0.2));
  return js`${handle(g)} = tween(world, ${owner}, ${aim.code}, ${spec});`;
}

/** One that the scene keeps is the same clip each time, as a slot needs. */
const anyClip = (g) => (g.chance(0.3) ? `clips[${g.below(2)}]` : playable(g));

const play = (g) => js`${handle(g)} = play(world, ${entity(g)}, ${anyClip(g)}, ${object(playOptions(g))});`;

function stagger(g) {
  const order = g.entries(0.2, { from: [1, ...quoted('last', 'center', 'edges', 'random')], grid: ['[2, 2]'] });
  const given = g.chance(0.7) ? anyClip(g) : js`() => ${clip(g)}`;
  const options = object(`each: ${g.pick([0, 6])}`, order, g.entries(0.1, { ease: EASES }), playOptions(g));
  return js`[${handle(g)}, ${handle(g)}] = stagger(world, e, ${given}, ${options});`;
}

const control = (g) =>
  g.pick([
    () => `${g.pick(['pause', 'resume', 'stop', 'complete', 'release', 'start'])}(world, ${handle(g)});`,
    () => `${g.pick(['reverse', 'playForward', 'playBackward', 'start'])}(world, ${handle(g)});`,
    () => `seek(world, ${handle(g)}, ${g.pick([0, 0, 2, 10, 33, 500, "'mark'"])});`,
    () => `retarget(world, ${handle(g)}, ${target(g).values(g)});`,
    () =>
      g.pick([
        `start(world, ${handle(g)}, { fresh: true });`,
        `complete(world, ${handle(g)}, { runCalls: true });`,
        `setTimeScale(world, ${handle(g)}, ${g.pick([0, 0.5, 1, 3])});`,
        `setDirection(world, ${handle(g)}, ${g.pick(quoted('forward', 'backward'))});`,
      ]),
    () => {
      const call = g.pick(['stopAll', 'stopAll', 'pauseAll', 'resumeAll', 'completeAll']);
      const whose = g.pick([entity(g), entity(g), 'ALL_ENTITIES', 'NO_ENTITY']);
      return `${call}(world, ${whose}${g.pick(['', `, ${target(g).code}`])});`;
    },
  ]);

const question = (g) =>
  g.pick([
    () => `note(describeAnimations(world, ${g.pick(['undefined', entity(g)])}, { Position, Look, Turn }));`,
    () => `awaited(finished(world, ${g.pick([handle(g), 'h'])}));`,
    () => `note([channelScale(world, 'menu'), channelDelta(world), isAlive(world, ${handle(g)})]);`,
    () =>
      js`note(${g.pick(['valueAt', 'frameAt'])}(frames(speed, ${object('end: 5', 'duration: 40', g.entries(0.5, { ease: EASES }))}), 12));`,
  ]);

function fade(g) {
  const group = `groups[${g.pick([0, 0, 1])}]`;
  const item = g.pick(g.among({ always: [entity(g)], objects: ['things[0]'], sprites: ['sprites[1]'] }));
  const how = g.pick(['{}', '{}', '{}', '{ immediate: true }']);
  return g.pick([
    `${group}.add(${item}${g.pick(['', '', ', { opacity: 0.5 }'])});`,
    `${group}.add(${item}); ${group}.show();`,
    `${group}.${g.pick(['show', 'hide'])}(${how});`,
    `${group}.${g.pick(['setVisible', 'setShallBeShown'])}(${g.pick([true, true, false])}, ${how});`,
    `${group}.${g.pick(['showItem', 'hideItem', 'hideAndRemoveItem', 'setItemThatShallBeShown'])}(${item}, ${how});`,
    () =>
      g.pick([
        `${group}.setItemVisible(${item}, ${g.chance(0.5)});`,
        `${group}.remove(${item});`,
        `${group}.clear();`,
        `${group}.setDuration(${g.pick([0, 10, 50])});`,
        `${group}.setEase(${g.pick(EASES)});`,
        `awaited(${group}.finished(${g.pick(['', item])}));`,
        `take(${entity(g)}, Visibility);`,
      ]),
  ]);
}

function queue(g) {
  const line = `lines[${g.pick([0, 0, 0, 1])}]`;
  const value = `${entity(g)}, ${anyColumn(g)}`;
  return g.pick([
    () =>
      js`${line}.${g.pick(['move', 'moveBy'])}(${value}, 9, ${object('duration: 12', g.entries(0.3, { ease: EASES }))});`,
    () => js`${line}.callback(${value}, ${g.callback()});`,
    `${line}.${g.pick([`set(${value}, 6)`, `pause(${value}, 8)`, `accel(${value}, 400, 9000)`, `accelDistance(${value}, 400, 5)`])};`,
    `${line}.${g.pick([`sync(${value})`, `syncTo(${value}, e[0], Position.x)`, 'syncAll()', 'setSyncPoint(6)'])};`,
    `${line}.${g.pick([`reset(${value})`, 'complete()', 'clear()'])};`,
  ]);
}

const mistake = (g) =>
  g.pick([
    `tween(world, ${entity(g)}, Position, { to: { z: 1 } });`,
    `tween(world, ${entity(g)}, Position, { to: { x: ${g.pick(['NaN', "'far'", 'null'])} } });`,
    `tween(world, ${entity(g)}, Position, { to: { x: 1 }, ${g.pick(['duration: -1', 'repeat: 2', "ease: 'outQaud'", 'delay: NaN', 'onComplete: 1', 'layer: 1'])} });`,
    `tween(world, ${g.pick([7, 0.5, 'NO_ENTITY', 'undefined'])}, Position, { to: { x: 1 } });`,
    `play(world, ${entity(g)}, ${g.pick(['{}', 'undefined', "label('alone')"])});`,
    `stop(world, ${g.pick(['{}', entity(g), 'undefined'])});`,
    `animationSystem(world, ${g.pick([-1, 'NaN'])});`,
  ]);

/** A statement that a callback can make too. */
function action(g) {
  const some = () => g.below(g.entityCount);
  const makers = g.among({
    always: [
      () => tween(g),
      () => tween(g),
      () => play(g),
      () => play(g),
      () => g.pick([() => stagger(g), () => question(g)]),
    ],
    controls: g.repeat(5, () => () => control(g)),
    slots: [() => play(g)],
    layers: [
      () => `setWeight(world, ${handle(g)}, ${g.pick([0, 0.5, 1])}, ${g.pick([0, 12, 60])});`,
      () => `stop(world, ${handle(g)}, { fadeOut: ${g.pick([12, 60])} });`,
    ],
    offsets: [() => g.pick(['liftOffsets(world);', () => play(g), () => tween(g)])],
    blends: [() => `speed[indexOf(${entity(g)})] = ${g.pick([0, 1, 2.5, 20, 99])};`],
    channels: [
      () =>
        g.chance(0.5)
          ? `setChannelScale(world, ${g.pick(CHANNELS)}, ${g.pick([0, 0.5, 1, 2])});`
          : js`hitStop(world, ${g.pick([3, 40])}, ${object(g.entries(0.5, { channel: CHANNELS, scale: [0.25] }))});`,
    ],
    fades: [() => fade(g), () => fade(g), () => fade(g)],
    timelines: [() => queue(g), () => queue(g)],
    morphs: [
      () =>
        g.pick([`addMorph(world, ${entity(g)}, face);`, `addMorph(world, e[0], face);`, `take(${entity(g)}, Morph);`]),
    ],
    writes: [
      () => g.pick([`Position.x[indexOf(${entity(g)})] ${g.pick(['+= 0.25', '= 5'])};`, 'things[0].alpha = 0.75;']),
    ],
    reusedIds: [() => g.pick([`respawn(${some()});`, `respawn(${some()});`, `take(${entity(g)}, Tween);`])],
    losses: [
      () =>
        g.pick(
          g.among({
            always: [
              'abort();',
              "replaceArray(Position, 'y');",
              `kill(${some()});`,
              `respawn(${some()});`,
              g.chance(0.3) ? 'reset();' : 'abort();',
            ],
            objects: [`destroyThing(${g.below(2)});`],
            sprites: [`destroySprite(${g.below(2)});`],
            models: [`model.unbind(world, ${entity(g)});`],
            fades: ['groups[1].destroy();'],
          }),
        ),
    ],
    adapter: [
      () =>
        g.pick([
          `adapter.bind(${entity(g)}, sprites[${g.below(2)}]);`,
          'adapter.sync();',
          'adapter.sync();',
          `adapter.unbind(${entity(g)});`,
        ]),
    ],
    interpolation: [
      () =>
        g.pick([
          `ticks.record(e.slice(${g.below(2)})); ticks.show(${g.pick([0, 0.3, 1])});`,
          'ticks.show(0.5);',
          `${g.pick(['ticks', 'remote'])}.reset(${entity(g)});`,
          `receive(${entity(g)}, ${g.pick([-20, 0, 0, 15])}, { x: ${g.below(99)}, y: ${g.below(9)} });`,
          `receive(e[0], 0, { x: ${g.below(99)}, y: 1 });`,
        ]),
    ],
    mistakes: [() => mistake(g)],
  });
  return ofSort('statement', g.pick(makers));
}

/** A statement of the game's loop. */
function statement(g) {
  if (g.has('rollback') && g.chance(0.1)) return g.pick(['save(0);', 'save(1);', 'load(0);', 'load(0);', 'load(1);']);
  if (g.has('longClocks') && g.chance(0.01)) return `step(${g.pick([131_000, 131_072])});`;
  if (g.chance(0.02)) return g.pick(['tweenSystem(world, 7);', 'visibilitySystem(world, 7);', 'morphSystem(world);']);
  return g.chance(0.35) ? `step(${g.pick([0, 1, 5, 10, 10, 16, 1000 / 60, 30, 90, 400])});` : action(g);
}

function fadeGroup(g) {
  const into = "{ opacity: [Look, 'alpha'], visible: Look.frame }";
  const looks = g.entries(0.25, { stagger: [4], ease: EASES, into: [into], transition: [() => clip(g, 1)] });
  const told = callbacks(g, 0.4, ['onStateChange', 'onItemStateChange', 'onHiddenAndRemoved']);
  return js`createFadeGroup(world, ${object('duration: 30', looks, g.entriesOf('channels', 0.4, { channel: CHANNELS }), told)})`;
}

function opening(g) {
  const timeline = () =>
    object(callbacks(g, 0.5, ['onUpdate', 'onComplete']), g.entriesOf('channels', 0.4, { channel: CHANNELS }));
  return g
    .among({
      // A channel's clock is set back when it passes 131,072 ms, which then happens in the middle of the script.
      longClocks: [() => `step(${g.pick([130_700, 130_950, 131_050, 1e9])});`],
      always: [0, 1].map((i) => () => js`clips[${i}] = ${playable(g)};`),
      fades: [0, 1].map((i) => () => js`groups[${i}] = ${fadeGroup(g)};`),
      timelines: [() => js`lines[0] = createTimeline(world, ${timeline()});`],
    })
    .map((make) => make());
}

/** `always` and `never` are lists of `FEATURES`. */
export function generateScript(seed, features = {}) {
  const g = new Choices(seed, features);
  g.targets = chooseTargets(g);
  g.entityCount = g.pick([1, 2, 3]);
  g.handleCount = g.pick([1, 2, 4]);
  g.callback = () => js`callback(${++g.callbackCount}${body(g)})`;
  const ids = g.has('reusedIds') && g.has('losses') && g.chance(0.3) ? ['// With versioned ids.'] : [];
  return list([...ids, ...opening(g), ...g.repeat(g.pick([10, 30, 60]), () => statement(g))], '\n');
}

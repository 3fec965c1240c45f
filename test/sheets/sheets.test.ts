import { inspect, play } from 'bitween';
import { readSpriteSheet } from 'bitween/sheets';
import * as fc from 'fast-check';
import { Spritesheet, Texture, TextureSource } from 'pixi.js';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';
import { scaled } from '../support/runs.js';

const frame = { x: 0, y: 0, w: 1, h: 1 };
const NAMES = ['a 0.ase', 'a "1": {.ase', 'a 2.ase', 'a 3.ase'];
const DURATIONS = [100, 200, 100, 100];
const hash = Object.fromEntries(NAMES.map((name, i) => [name, { frame, duration: DURATIONS[i] }]));
const list = NAMES.map((filename, i) => ({ filename, frame, duration: DURATIONS[i] }));
const tagged = (...frameTags) => ({ frames: hash, meta: { frameTags } });
const tag = (more) => ({ name: 'run', from: 1, to: 3, direction: 'forward', ...more });

/** The frame in each 100 ms, and how long the clip lasts. */
function playOut(sheet, name, count, options) {
  const { world, eid, x, trace } = createGame();
  const handle = play(world, eid, readSpriteSheet(sheet, x, options).clips[name]);
  const { totalDuration } = inspect(world, handle);
  return [[x[eid], ...trace(() => x[eid], ...new Array(count - 1).fill(100))].join(''), totalDuration];
}

test.each([
  ['forward', undefined, '1123112311', Infinity],
  ['reverse', undefined, '3211321132', Infinity],
  ['pingpong', undefined, '1123211232', Infinity],
  ['pingpong_reverse', '0', '3211232112', Infinity],
  ['forward', '2', '1123112333', 800],
  ['reverse', 1, '3211111111', 400],
  ['pingpong', '1', '1123333333', 400],
  ['pingpong', '2', '1123211111', 700],
  ['pingpong_reverse', '3', '3211232111', 900],
])('a %s tag with repeat %j shows %s', (direction, repeat, frames, total) => {
  expect(playOut(tagged(tag({ direction, repeat })), 'run', 10)).toEqual([frames, total]);
});

test('every form of a sheet gives the same', async () => {
  const sheet = tagged(tag());
  const loaded = new Spritesheet(new Texture({ source: new TextureSource({ width: 4, height: 4 }) }), sheet);
  await loaded.parse();
  const text = JSON.stringify(sheet, undefined, '\t').replaceAll('\n', '\r\n');
  const pages = { textures: [{ frames: list.slice(0, 1) }, { frames: list.slice(1) }], meta: sheet.meta };
  for (const form of [sheet, { ...sheet, frames: list }, text, `\uFEFF${text}`, loaded, pages])
    expect([readSpriteSheet(form, []).frameNames, playOut(form, 'run', 5)[0]]).toEqual([NAMES, '11231']);
  loaded.destroy();
  expect(() => readSpriteSheet(loaded, [])).toThrow(/may have been destroyed/);
});

test("an animations table goes by name and by fps, and a clip's loops can be set", () => {
  const sheet = { frames: { b: { frame }, a: { frame } }, animations: { blink: ['a', 'b', 'a'] } };
  expect(playOut(sheet, 'blink', 7, { fps: 10 })).toEqual(['1011011', Infinity]);
  expect(playOut(sheet, 'blink', 1, { loops: { blink: 2 } })).toEqual(['1', 500]);
  expect(() => readSpriteSheet(sheet, [], { loops: { blnk: 1 } })).toThrow(/loops names 'blnk'.*Did you mean 'blink'/);
});

test('a sheet with no animation has one of all its frames, in the order of the text', () => {
  const text = '{ "frames": { "10": {}, "x": {}, "2": {} }, "animations": {}, "meta": { "frames": { "y": 1 } } }';
  const { clips, frameNames } = readSpriteSheet(text, []);
  expect([Object.keys(clips), frameNames]).toEqual([['default'], ['10', 'x', '2']]);
  expect(playOut(tagged(), 'default', 6)).toEqual(['011230', Infinity]);
});

test('any name is only a name', () => {
  const text = `{ "frames": { "__proto__": {} }, "animations": { "toString": ["__proto__"] },
    "meta": { "frameTags": [{ "name": "__proto__", "from": 0, "to": 0 }] } }`;
  for (const sheet of [text, JSON.parse(text)]) {
    const { clips } = readSpriteSheet(sheet, []);
    expect([Object.keys(clips), clips.constructor]).toEqual([['__proto__', 'toString'], undefined]);
    expect(playOut(sheet, '__proto__', 2)).toEqual(['00', Infinity]);
  }
});

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

test.each([
  [tagged(tag({ to: 4 })), /the tag 'run': to must be a frame from 1 to 3, got 4/],
  [tagged(tag({ from: -1 })), /the tag 'run': from must be a frame from 0 to 3/],
  [tagged(tag({ from: 2, to: 1 })), /the tag 'run': to must be a frame from 2/],
  [tagged(tag({ direction: 'ping-pong' })), /the tag 'run': direction.*got 'ping-pong'. Did you mean 'pingpong'/],
  [tagged(tag({ repeat: 'twice' })), /the tag 'run': repeat.*'twice'/],
  [tagged(tag(), tag()), /two tags or animations are named 'run'/],
  [tagged(null), /frameTags\[0\] must be an object/],
  ['{ "frames": { "a": {} }, "animations": { "x": ["a"], "x": ["a"] } }', /two tags or animations are named 'x'/],
  ['{ "frames": { "a": {}, "a": {} } }', /two frames are named 'a'/],
  [
    { frames: hash, animations: { run: ['constructor'] } },
    /the animation 'run' has a frame 'constructor' that the sheet lacks/,
  ],
  [{ frames: hash, animations: { run: [] } }, /the animation 'run' must be a list/],
  [{ frames: { a: { duration: NaN } } }, /the frame 'a': duration.*NaN/],
  [{ frames: {} }, /number of frames must be from 1/],
  [{ name: 'game' }, /the sheet's frames must be an object or an array/],
  ['hero.json', /not JSON. Give the file's contents/],
  ['{\0"\0', /UTF-16/],
  ['{ "frames": {', /not JSON/],
  [undefined, /sheet must be a sheet's JSON/],
  [{ frames: new Array(100_001) }, /number of frames must be from 1 to 100000/],
  [{ frames: hash, meta: { frameTags: new Array(10_001) } }, /number of tags and animations must be at most 10000/],
  [
    { frames: many(1000, () => ({})), meta: { frameTags: many(1001, (i) => ({ name: `${i}`, from: 0, to: 999 })) } },
    /frames in all animations must be at most 1000000/,
  ],
])('refusal %#', (sheet, message) => {
  expect(() => readSpriteSheet(sheet, [])).toThrow(message);
});

const sheetOf = (names, frameTags = [], meta = {}) => ({
  frames: names.map((filename) => ({ filename, frame, duration: 100 })),
  meta: { ...meta, frameTags: frameTags.map(([name, from, to]) => ({ name, from, to })) },
});

/** By clip, the places of the frames in one pass. */
function passesOf(sheet) {
  const names = Object.keys(readSpriteSheet(sheet, []).clips);
  const passOf = (name) => {
    const [frames, total] = playOut(sheet, name, 10, { loops: { [name]: 1 } });
    return frames.slice(0, total / 100);
  };
  return Object.fromEntries(names.map((name) => [name, passOf(name)]));
}

test.each([
  [['boom 1.png', 'boom 10.png', 'boom 2.png'], { default: '021', boom: '021' }],
  [['idle_0', 'run_0', 'idle_1', 'run_1'], { default: '0123', idle: '02', run: '13' }],
  [['hero/run/0002', 'logo.png', 'hero/run/0001'], { default: '210', 'hero/run': '20' }],
  [['walk (2).png', 'walk (1).png', 'p1_jump01.webp'], { default: '102', walk: '10', p1_jump: '2' }],
  [['10', '9'], { default: '10' }],
  [['default_1', 'default_0', '__proto__1'], { default: '102', __proto: '2' }],
])('with no tags, %j plays by its numbers and stems', (names, expected) => {
  expect([passesOf(sheetOf(names)), readSpriteSheet(sheetOf(names), []).frameNames]).toEqual([expected, names]);
});

const TWO_SPRITES = ['tree 0', 'tree 1', 'bat 0', 'bat 1', 'bat 2', 'bat 3'];

test.each([
  [
    'are named as their sprites',
    TWO_SPRITES,
    [
      ['tree', 0, 1],
      ['bat', 0, 1],
    ],
    { tree: '01', bat: '23' },
  ],
  ['begin with their titles', TWO_SPRITES, [['bat-fly', 2, 3]], { 'bat-fly': '45' }],
  [
    'start again for each sprite',
    TWO_SPRITES,
    [
      ['sway', 0, 1],
      ['hang', 0, 1],
      ['fly', 2, 3],
    ],
    { sway: '01', hang: '23', fly: '45' },
  ],
  ['fit only one sprite', TWO_SPRITES, [['fly', 0, 3]], { fly: '2345' }],
  ['follow a still sprite', ['rock.ase', 'bat 0.ase', 'bat 1.ase'], [['fly', 0, 1]], { fly: '12' }],
  [
    'give the frames their names',
    ['idle_0', 'idle_1', 'run_0', 'run_1'],
    [
      ['idle', 0, 1],
      ['run', 2, 3],
    ],
    { idle: '01', run: '23' },
  ],
  [
    'are nested and give the frames their names',
    ['hit-in_0', 'hit_1', 'hit_2'],
    [
      ['hit', 0, 2],
      ['hit-in', 0, 0],
    ],
    { hit: '012', 'hit-in': '0' },
  ],
  [
    'are split',
    ['a #x 0', 'a #x 1', 'a #y 0', 'a #y 1'],
    [
      ['x', 2, 3],
      ['y', 3, 4],
    ],
    { x: '01', y: '23' },
  ],
  ['are of split layers', ['a (Layer 1) 0', 'a (Layer 1) 1', 'a (b) 0', 'a (b) 1'], [['x', 1, 1]], { x: '1' }],
  [
    'count empty frames',
    ['hero 0', 'hero 1', 'hero 3', 'hero 4'],
    [
      ['x', 2, 3],
      ['y', 4, 5],
    ],
    { x: '2', y: '3' },
  ],
  [
    'count empty first frames',
    ['hero 2', 'hero 3'],
    [
      ['x', 0, 2],
      ['y', 3, 3],
    ],
    { x: '0', y: '1' },
  ],
  ['are of frames numbered from 1', ['hero 1', 'hero 2', 'hero 3'], [['x', 1, 2]], { x: '12' }],
])('tags that %s get their own frames', (_, names, tags, expected) => {
  expect(passesOf(sheetOf(names, tags))).toEqual(expected);
});

test('the versions of Aseprite that moved tags over empty frames are taken at their word', () => {
  const sheet = sheetOf(['hero 0', 'hero 1', 'hero 3', 'hero 4'], [['x', 2, 3]], { version: '1.2.25-x64' });
  expect(passesOf(sheet)).toEqual({ x: '23' });
});

const ATLAS = sheetOf(['a', 'b', 'c']);
const anim = (more, names = ['c', 'a', 'b'], key = 'hero') => ({
  key: 'go',
  frames: names.map((name) => ({ key, frame: name, duration: 0 })),
  frameRate: 10,
  repeat: 0,
  ...more,
});

test.each([
  [{}, '201111', 300],
  [{ repeat: -1 }, '201201', Infinity],
  [{ repeat: 1, repeatDelay: 100 }, '201120', 700],
  [{ yoyo: true }, '201022', 500],
  [{ yoyo: true, repeat: 1 }, '201020', 900],
  [{ frameRate: null, duration: 600 }, '220011', 600],
  [{ frames: [{ frame: 'b', duration: 300 }, { frame: 'c' }] }, '111222', 400],
])("Phaser's animation with %j shows %s", (more, frames, total) => {
  expect(playOut(ATLAS, 'go', 6, { anims: { anims: [anim(more)], globalTimeScale: 1 } })).toEqual([frames, total]);
});

test("Phaser's animations of other textures are left out, and the rest replace tags of their names", () => {
  const sheet = sheetOf(
    ['a', 'b', 'c'],
    [
      ['go', 0, 0],
      ['stay', 1, 1],
    ],
  );
  const anims = [anim({ key: 'spin' }, [0, 1], 'coin'), anim()];
  expect(Object.keys(readSpriteSheet(sheet, [], { anims }).clips)).toEqual(['stay', 'go']);
  expect(playOut(sheet, 'go', 3, { anims })[0]).toBe('201');
});

test.each([
  [sheetOf(['a 0', 'a 1', 'b 0', 'b 1'], [['x', 0, 1]]), /the tag 'x' could belong to.*'a' and 'b'.*\{title\}-\{tag\}/],
  [sheetOf(['a 0', 'a 2'], [['x', 1, 1]]), /the tag 'x' has no frame.*Ignore Empty/],
  [sheetOf(['a 1', 'a 3'], [['x', 1, 1]]), /the tag 'x' cannot be placed.*Ignore Empty/],
  [sheetOf(['a 0', 'a 1'], [['x', 0, 2]]), /the tag 'x': to must be.*Ignore Empty/],
  [{ anims: [anim()], globalTimeScale: 1 }, /Phaser's animations.*option anims/],
  [{ skeleton: { spine: '4.2' }, bones: [], animations: {} }, /Spine skeleton.*Aseprite or TexturePacker/],
  [{ type: 'tileset', tilecount: 4 }, /Tiled tileset/],
  [{ asset: {}, nodes: [], textures: [{}] }, /glTF/],
  ['\uFEFF<?xml version="1.0"?>\n<TextureAtlas imagePath="a.png">', /XML atlas.*JSON/],
  ['<!DOCTYPE html><style>a {}</style>', /web page/],
  ['a.png\nsize: 4,4\n', /libGDX/],
  [ATLAS, /the animation 'go' has a frame 'z' that the sheet lacks/, { anims: [anim({}, ['z'])] }],
  [ATLAS, /the animation 'go': frameRate/, { anims: [anim({ frameRate: 0 })] }],
  [ATLAS, /the animation 'go': repeat/, { anims: [anim({ repeat: -2 })] }],
  [ATLAS, /anims must be what Phaser's/, { anims: {} }],
])('a refusal says what is wrong %#', (sheet, message, options = undefined) => {
  expect(() => readSpriteSheet(sheet, [], options)).toThrow(message);
});

test('a damaged sheet gives clips or a named error, and never a raw one', async () => {
  const whole = {
    ...sheetOf(
      TWO_SPRITES,
      [
        ['tree', 0, 1],
        ['fly', 0, 3],
      ],
      { version: '1.3' },
    ),
    animations: { x: ['bat 0'] },
  };
  const good = {
    sheet: whole,
    options: { fps: 10, loops: { x: 2 }, anims: [anim({ yoyo: true }, ['bat 1', 'tree 0'])] },
  };
  const pathsIn = (part) =>
    typeof part === 'object'
      ? Object.keys(part).flatMap((key) => [[key], ...pathsIn(part[key]).map((path) => [key, ...path])])
      : [];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.integer({ min: -2, max: 7 }),
    fc.constantFrom(undefined, 'bat 7', 'a #fly 1', 1e308),
  );
  const damage = fc.array(fc.tuple(fc.constantFrom(...pathsIn(good)), value), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  const property = fc.property(damage, fc.boolean(), (changes, asText) => {
    const given = structuredClone(good);
    for (const [path, replacement] of changes) {
      const holder = path.slice(0, -1).reduce((part, key) => part?.[key], given);
      if (typeof holder === 'object' && holder) holder[path.at(-1)] = structuredClone(replacement);
    }
    let clips = {};
    try {
      ({ clips } = readSpriteSheet(asText ? JSON.stringify(given.sheet) : given.sheet, x, given.options));
      outcomes.add('clips');
    } catch (error) {
      outcomes.add('error');
      expect(error.message).toMatch(/^readSpriteSheet: /);
    }
    for (const clip of Object.values(clips)) {
      play(world, eid, clip, { slot: 'body' });
      step(150);
      expect(Number.isInteger(x[eid]) && x[eid] >= 0).toBe(true);
    }
  });
  const { world, eid, x, step } = createGame();
  await fc.assert(property, { seed: 24, numRuns: scaled(10_000) });
  expect(outcomes.size).toBe(2);
});

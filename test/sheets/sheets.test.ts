import { inspect, play } from 'bitween';
import { readSpriteSheet } from 'bitween/sheets';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

// Pixi reads this on import, and Node 20 lacks it.
globalThis.navigator ??= { userAgent: '' };
const { Spritesheet, Texture, TextureSource } = await import('pixi.js');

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

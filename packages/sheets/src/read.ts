import { checkOptions, isRecord, refusal, show, suggestion } from '../../easing/src/internal.js';
import type { ColumnRef } from '../../ecs/src/bind/targets/types.js';
import type { Clip } from '../../ecs/src/clips/clip.js';
import { DEFAULT_FPS, readFlipbook } from '../../ecs/src/features/frames/flipbook.js';
import { checkPositive } from '../../ecs/src/support/input.js';
import { readAnims } from './anims.js';
import { guessCycles, readCycles } from './cycles.js';
import { readFrames } from './frames.js';
import { parse } from './text.js';

/** What a sheet holds. */
export interface SpriteSheet {
  /** A flipbook for each tag or animation, or else for each stem of the frames' names. */
  readonly clips: Readonly<Record<string, Clip>>;
  /** The name of each frame. A flipbook writes a frame's place in this list. */
  readonly frameNames: readonly string[];
}

/** What a sheet's file may not say. */
export interface SpriteSheetOptions {
  /** For frames that have no duration. The default is 12. */
  readonly fps?: number;
  /** By the name of a clip, how many passes it has, in place of the file's own number. */
  readonly loops?: Readonly<Record<string, number>>;
  /** What Phaser's `anims.toJSON()` gives. Its animations take the place of the sheet's own that have their names. */
  readonly anims?: { readonly anims: readonly object[] } | readonly object[];
}

const CALL = 'readSpriteSheet';
const OPTION_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['fps', 'loops', 'anims']);

function dataOf(source: unknown): Record<string, unknown> {
  // A Pixi Spritesheet keeps its JSON in `data`.
  const data = isRecord(source) && source.frames === undefined && 'data' in source ? source.data : source;
  if (isRecord(data)) return data;
  const fix = data === source ? '' : 'The Spritesheet may have been destroyed.';
  throw refusal(`${CALL}: sheet`, "a sheet's JSON, its text, or a Pixi Spritesheet", data, false, fix);
}

/** Makes flipbooks for one column from a sheet by Aseprite or TexturePacker: its JSON, that as text, or a Pixi `Spritesheet`. */
export function readSpriteSheet(
  sheet: object | string,
  column: ColumnRef,
  options: SpriteSheetOptions = {},
): SpriteSheet {
  checkOptions(CALL, 'options', options, OPTION_KEYS);
  const { fps = DEFAULT_FPS, loops: counts = {} } = options;
  const usualDuration = 1000 / checkPositive(CALL, 'fps', fps);
  if (!isRecord(counts)) throw refusal(`${CALL}: loops`, 'an object, as in { attack: 1 }', counts, false);
  const text = typeof sheet === 'string' ? sheet : undefined;
  const data = dataOf(text === undefined ? sheet : parse(text));
  const all = readFrames(data, text);

  const anims = options.anims === undefined ? [] : readAnims(options.anims, all);
  const replaced = new Set(anims.map(({ name }) => name));
  const named = [...readCycles(data, all, text).filter(({ name }) => !replaced.has(name)), ...anims];

  // With no prototype, every name is only a name.
  const clips: Record<string, Clip> = Object.create(null);
  for (const cycle of named.length > 0 ? named : guessCycles(all)) {
    const { name, frames, yoyo, delay, loopDelay } = cycle;
    if (name in clips)
      throw new RangeError(
        `${CALL}: two tags or animations are named ${show(name)}. Rename one, or put {title} in the tags' names.`,
      );
    const loops = Object.hasOwn(counts, name) ? counts[name] : cycle.loops;
    const durations = cycle.durations ?? frames.map((frame) => all[frame].duration ?? usualDuration);
    clips[name] = readFlipbook(CALL, column, { frames, durations, loops, yoyo: yoyo && loops > 1, delay, loopDelay });
  }
  const stray = Object.keys(counts).find((name) => !(name in clips));
  if (stray !== undefined)
    throw new RangeError(
      `${CALL}: loops names ${show(stray)}, which the sheet lacks.${suggestion(stray, Object.keys(clips))}`,
    );
  return { clips, frameNames: all.map(({ name }) => name) };
}

import type { Texture } from 'pixi.js';
import {
  arrayOf,
  checkOptions,
  columnField,
  descend,
  type Host,
  isRecord,
  refusal,
  targetField,
} from '../../ecs/src/adapter.js';
import type { ColumnRef } from '../../ecs/src/index.js';
import { PROPERTIES, type Property } from './properties.js';
import { Source } from './source.js';

/** A component with `x` and `y`, or `[component, 'field']` for a field that has them. */
export type PairRef =
  | { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> }
  | readonly ({ readonly x: number; readonly y: number } | undefined)[]
  | readonly [component: object, field: string];

/** Where the game keeps what Pixi shows. An entity that lacks a mapped component keeps its object's own value. */
export interface PixiMapping {
  readonly position?: PairRef;
  readonly scale?: PairRef;
  /** Radians. */
  readonly rotation?: ColumnRef;
  /** Clamped to 0..1. */
  readonly alpha?: ColumnRef;
  /** 0xRRGGBB. */
  readonly tint?: ColumnRef;
  /** An index into the object's textures, clamped to them. */
  readonly frame?: ColumnRef;
  /** The textures of every object that is not bound with its own. */
  readonly textures?: readonly Texture[];
}

/** One column, and the property that it feeds. */
export interface Link {
  readonly source: Source;
  readonly property: Property;
}

const CALL = 'createPixiAdapter';
const PAIRS = {
  position: { x: PROPERTIES.x, y: PROPERTIES.y },
  scale: { x: PROPERTIES.scaleX, y: PROPERTIES.scaleY },
};
const SINGLES = ['rotation', 'alpha', 'tint', 'frame'] as const;

export function readMapping(host: Host, mapping: PixiMapping): Link[] {
  checkOptions(CALL, 'mapping', mapping, new Set([...Object.keys(PAIRS), ...SINGLES, 'textures']));
  const links: Link[] = [];
  for (const name of SINGLES) {
    if (mapping[name] === undefined) continue;
    const field = columnField(CALL, name, mapping[name]);
    links.push({ source: new Source(host, field, field), property: PROPERTIES[name] });
  }
  // Scale comes after the frame: a new texture rescales a sprite that was given a width.
  for (const name of ['position', 'scale'] as const) {
    if (mapping[name] === undefined) continue;
    const pair = targetField(CALL, name, mapping[name]);
    for (const axis of ['x', 'y'] as const) {
      const field = descend(`${CALL}: ${name}`, pair, axis);
      if (!arrayOf(field)) throw refusal(`${CALL}: ${name}.${axis}`, 'an array of numbers', {}, false);
      links.push({ source: new Source(host, pair, field), property: PAIRS[name][axis] });
    }
  }
  return links;
}

/** A checked copy of a list of textures. */
export function readTextures(
  call: string,
  mapping: PixiMapping,
  textures: readonly Texture[] | undefined,
): Texture[] | undefined {
  if (textures === undefined) return undefined;
  if (mapping.frame === undefined)
    throw new TypeError(`${call}: textures are given, but the mapping has no frame. Map a frame column.`);
  const isTexture = (texture: unknown): boolean => isRecord(texture) && texture.isTexture === true;
  if (Array.isArray(textures) && textures.length > 0 && Array.from(textures).every(isTexture)) return [...textures];
  throw refusal(`${call}: textures`, 'an array of one or more Pixi Textures', textures, false);
}

/**
 * How each mapped value reaches Pixi. NaN means "leave it alone". Every property has
 * a loop of its own for each kind of object, so that each store sees one setter.
 */
import type { Container, Particle, Texture } from 'pixi.js';

type TextureLists = readonly (readonly Texture[] | undefined)[];
export type Apply<View> = (views: readonly View[], values: Float64Array, textures: TextureLists) => void;

export interface Property {
  readonly toContainers: Apply<Container>;
  readonly toParticles: Apply<Particle>;
}

const has = (value: number): boolean => !Number.isNaN(value);

// Pixi clamps neither, and an overshooting curve would wrap round.
const toAlpha = (value: number): number => Math.min(Math.max(value, 0), 1);
const toTint = (value: number): number => Math.min(Math.max(Math.round(value), 0), 0xffffff);
const swapped = (tint: number): number => ((tint & 0xff) << 16) | (tint & 0xff00) | (tint >> 16);

function applyTint(views: readonly (Container | Particle)[], values: Float64Array): void {
  for (let i = 0; i < views.length; i++) {
    const view = views[i];
    const tint = toTint(values[i]);
    // A Container parses the colour even when it is the same.
    if (!has(values[i]) || view.tint === tint) continue;
    view.tint = tint;
    // Up to Pixi 8.10, a Particle swaps the red and blue of a number.
    if (view.tint !== tint && view.tint === swapped(tint)) view.tint = swapped(tint);
  }
}

/** A Graphics has a method of that name. */
const hasTexture = (view: object): view is { texture: Texture } =>
  (view as { texture?: Texture }).texture?.isTexture === true;

function applyFrame(views: readonly (Container | Particle)[], values: Float64Array, lists: TextureLists): void {
  for (let i = 0; i < views.length; i++) {
    const view = views[i];
    const textures = lists[i];
    if (!textures || !has(values[i]) || !hasTexture(view)) continue;
    view.texture = textures[Math.min(Math.max(Math.floor(values[i]), 0), textures.length - 1)];
  }
}

export const PROPERTIES = {
  x: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].x = values[i];
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].x = values[i];
    },
  },
  y: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].y = values[i];
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].y = values[i];
    },
  },
  scaleX: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].scale.x = values[i];
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].scaleX = values[i];
    },
  },
  scaleY: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].scale.y = values[i];
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].scaleY = values[i];
    },
  },
  rotation: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].rotation = values[i];
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].rotation = values[i];
    },
  },
  alpha: {
    toContainers(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].alpha = toAlpha(values[i]);
    },
    toParticles(views, values) {
      for (let i = 0; i < views.length; i++) if (has(values[i])) views[i].alpha = toAlpha(values[i]);
    },
  },
  tint: { toContainers: applyTint, toParticles: applyTint },
  frame: { toContainers: applyFrame, toParticles: applyFrame },
} satisfies Record<string, Property>;

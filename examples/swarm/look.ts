import { Color, Texture } from 'pixi.js';

/** A soft white dot, for tinting. */
export function createGlow(): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 16, height: 16 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const glow = context.createRadialGradient(8, 8, 0, 8, 8, 8);
  glow.addColorStop(0.3, '#ffff');
  glow.addColorStop(1, '#fff0');
  context.fillStyle = glow;
  context.fillRect(0, 0, 16, 16);
  return Texture.from(canvas);
}

/** From amber through magenta and blue to teal. */
export function tintAt(share: number): number {
  return new Color({ h: (400 - 230 * share) % 360, s: 95, l: 60 }).toNumber();
}

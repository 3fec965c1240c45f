import { Graphics, Rectangle, type Renderer, type Texture } from 'pixi.js';

const TAU = 2 * Math.PI;

/** Draws the frames of a run cycle, in place of a sprite sheet. */
export function drawRunCycle(renderer: Renderer, count: number): Texture[] {
  return Array.from({ length: count }, (_, frame) => {
    const phase = (TAU * frame) / count;
    const hips = 18 - 7 * Math.abs(Math.sin(phase));
    const target = new Graphics();
    const limb = (x: number, y: number, swing: number, bend: number, length: number, color: number): void => {
      const [jointX, jointY] = [x + length * Math.sin(swing), y + length * Math.cos(swing)];
      target
        .moveTo(x, y)
        .lineTo(jointX, jointY)
        .lineTo(jointX + length * Math.sin(swing + bend), jointY + length * Math.cos(swing + bend));
      target.stroke({ width: 15, color, cap: 'round', join: 'round' });
    };
    const side = (angle: number, color: number): void => {
      limb(0, hips, 0.2 + 0.85 * Math.sin(angle), -0.95 - 0.8 * Math.cos(angle + 0.6), 42, color);
      limb(12, hips - 54, -0.1 - 0.9 * Math.sin(angle), 1.6, 29, color);
    };
    side(phase + Math.PI, 0x2b8f92);
    target
      .moveTo(0, hips)
      .lineTo(12, hips - 54)
      .stroke({ width: 26, color: 0x46c4b8, cap: 'round' });
    target.circle(20, hips - 88, 18).fill(0x5ee6d0);
    side(phase, 0x5ee6d0);
    return renderer.generateTexture({
      target,
      frame: new Rectangle(-110, -110, 220, 220),
      resolution: 3,
      antialias: true,
    });
  });
}

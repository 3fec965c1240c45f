/** The shapes that stages are drawn with. Colours are 0xRRGGBB. */
import type { Scene } from './scene.js';

type Pen = CanvasRenderingContext2D;

export const [ACCENT, ORANGE, PINK, VIOLET] = [0x5ee6d0, 0xffb454, 0xf0527a, 0xb9a8ff];
export const [DARK, DIM, MUTED] = [0x080b16, 0x2c3768, 0xa3adca];

const css = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

export function circle(pen: Pen, x: number, y: number, radius: number, color: number): void {
  pen.fillStyle = css(color);
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

export function box(pen: Pen, x: number, y: number, width: number, height: number, color: number): void {
  pen.fillStyle = css(color);
  pen.beginPath();
  pen.roundRect(x, y, width, height, 4);
  pen.fill();
}

/** `points` are x, y, x, y and so on. */
export function line(pen: Pen, points: ArrayLike<number>, color = DIM, width = 2): void {
  pen.strokeStyle = css(color);
  pen.lineWidth = width;
  pen.beginPath();
  for (let i = 0; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
  pen.stroke();
}

export function text(pen: Pen, words: string, x: number, y: number, align: CanvasTextAlign = 'left'): void {
  pen.fillStyle = css(MUTED);
  pen.font = '13px system-ui, sans-serif';
  pen.textAlign = align;
  pen.fillText(words, x, y);
}

export function place({ Position, Look }: Scene, eid: number, x: number, y: number, tint = ACCENT): void {
  Position.x[eid] = x;
  Position.y[eid] = y;
  Look.tint[eid] = tint;
}

/** An entity as a ball, with eyes that show which way it faces. */
export function ball(pen: Pen, { Position, Scale, Rotation, Look }: Scene, eid: number, radius = 14): void {
  pen.save();
  pen.globalAlpha = Math.min(Math.max(Look.alpha[eid], 0), 1);
  pen.translate(Position.x[eid], Position.y[eid]);
  pen.rotate(Rotation.angle[eid]);
  pen.scale(radius * Scale.x[eid], radius * Scale.y[eid]);
  circle(pen, 0, 0, 1, Look.tint[eid]);
  for (const x of [0.15, 0.6]) circle(pen, x, -0.2, 0.14, DARK);
  pen.restore();
}

/** A stick figure that stands on `y`. Its limbs swing by angles from straight down. */
export function figure(
  pen: Pen,
  x: number,
  y: number,
  size: number,
  legs: number,
  arms: readonly number[],
  color = ACCENT,
): void {
  const limb = (top: number, length: number, angle: number, shade: number): void =>
    line(pen, [0, top, length * Math.sin(angle), top + length * Math.cos(angle)], shade, 0.1);
  pen.save();
  pen.translate(x, y);
  pen.scale(size, size);
  for (const angle of [legs, -legs]) limb(-0.4, 0.4, angle, color);
  limb(-0.72, 0.32, 0, color);
  for (const angle of arms) limb(-0.7, 0.34, angle, ORANGE);
  circle(pen, 0, -0.9, 0.13, color);
  pen.restore();
}

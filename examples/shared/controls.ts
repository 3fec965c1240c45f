import type { Application, Container } from 'pixi.js';

export interface Controls {
  /** Where the player wants to be along x, in the scene's units. Infinite while an arrow key is down. */
  goal: number | undefined;
  isFiring: boolean;
}

export function listenForControls(app: Application, scene: Container): Controls {
  const controls: Controls = { goal: undefined, isFiring: false };
  const down = new Set<string>();
  const onKey = (event: KeyboardEvent): void => {
    if (!['ArrowLeft', 'ArrowRight', 'Space'].includes(event.code)) return;
    event.preventDefault();
    if (event.type === 'keydown') down.add(event.code);
    else down.delete(event.code);
    const way = +down.has('ArrowRight') - +down.has('ArrowLeft');
    controls.goal = way === 0 ? undefined : way * Infinity;
    controls.isFiring = down.has('Space');
  };
  const onPointer = ({ offsetX, buttons }: PointerEvent): void => {
    controls.goal = (offsetX - scene.x) / scene.scale.x;
    controls.isFiring = buttons !== 0;
  };
  for (const type of ['keydown', 'keyup'] as const) addEventListener(type, onKey);
  for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const) app.canvas.addEventListener(type, onPointer);
  return controls;
}

/** `x`, moved by at most `stride` towards the goal, and kept within `±limit`. */
export function steer(x: number, { goal = x }: Controls, stride: number, limit: number): number {
  const clamp = (value: number, most: number): number => Math.min(Math.max(value, -most), most);
  return clamp(x + clamp(goal - x, stride), limit);
}

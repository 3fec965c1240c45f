import type { Application, Container } from 'pixi.js';

export interface Controls {
  /** Where the player wants to be along x, in the scene's units. Infinite while an arrow key is down. */
  goal: number | undefined;
  isFiring: boolean;
}

const BUTTONS = { left: 'ArrowLeft', right: 'ArrowRight', strike: 'Space' };

/** From the keyboard, and from the buttons that stand for its keys if the page has those. */
export function listenForKeys(): Controls {
  const controls: Controls = { goal: undefined, isFiring: false };
  const down = new Set<string>();
  const press = (code: string, isDown: boolean): void => {
    down[isDown ? 'add' : 'delete'](code);
    const way = +down.has('ArrowRight') - +down.has('ArrowLeft');
    controls.goal = way === 0 ? undefined : way * Infinity;
    controls.isFiring = down.has('Space');
  };
  for (const type of ['keydown', 'keyup'] as const) {
    addEventListener(type, (event) => {
      if (!Object.values(BUTTONS).includes(event.code)) return;
      event.preventDefault();
      press(event.code, type === 'keydown');
    });
  }
  for (const [id, code] of Object.entries(BUTTONS))
    for (const type of ['pointerdown', 'pointerup', 'pointerleave'])
      document.getElementById(id)?.addEventListener(type, () => press(code, type === 'pointerdown'));
  return controls;
}

/** From the keyboard, and from a pointer on the canvas. */
export function listenForControls(app: Application, scene: Container): Controls {
  const controls = listenForKeys();
  const onPointer = ({ offsetX, buttons }: PointerEvent): void => {
    controls.goal = (offsetX - scene.x) / scene.scale.x;
    controls.isFiring = buttons !== 0;
  };
  for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const) app.canvas.addEventListener(type, onPointer);
  return controls;
}

/** `x`, moved by at most `stride` towards the goal, and kept within `±limit`. */
export function steer(x: number, { goal = x }: Controls, stride: number, limit: number): number {
  const clamp = (value: number, most: number): number => Math.min(Math.max(value, -most), most);
  return clamp(x + clamp(goal - x, stride), limit);
}

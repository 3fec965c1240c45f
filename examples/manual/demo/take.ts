/** One run of a demo, from its start. */
import { animationSystem } from 'bitween';
import { ACCENT, circle } from './drawing.js';
import { createScene, type Point } from './scene.js';
import { type DemoModule, HEIGHT, type Stage, WIDTH } from './stage.js';

const FRAME_MS = 16;
/** The picture rests for so long before its time begins. */
const LEAD_IN_MS = 300;
const RIPPLE_MS = 400;

export class Take {
  time = -LEAD_IN_MS;
  /** When the visitor last clicked. */
  touchedAt: number | undefined;
  private readonly stage: Stage;
  private readonly scene = createScene();
  private lastClick = { x: 0, y: 0, time: -Infinity };

  /** Throws what the code does. */
  constructor({ stage, run }: DemoModule, answer: string) {
    const { scene } = this;
    for (const column of [scene.Scale.x, scene.Scale.y, scene.Look.alpha]) column.fill(1);
    scene.Look.tint.fill(ACCENT);
    this.stage = stage;
    const props = stage.setUp?.(scene, answer);
    stage.update?.(scene, 0);
    run({ ...scene, ...props });
  }

  get isOver(): boolean {
    return this.time >= (this.touchedAt ?? 0) + this.stage.length;
  }

  click(point: Point): void {
    this.touchedAt = this.time;
    this.press(point);
  }

  advance(ms: number): void {
    const { scene, stage } = this;
    const before = this.time;
    this.time += ms;
    if (this.time <= 0) return;
    for (const [at, x, y] of stage.clicks ?? [])
      if (this.touchedAt === undefined && before < at && at <= this.time) this.press({ x, y });
    stage.update?.(scene, this.time);
    for (const listener of scene.heard.frames) listener(ms);
    animationSystem(scene.world, ms);
  }

  skipToStill(): void {
    while (this.time < this.stage.still) this.advance(FRAME_MS);
  }

  draw(pen: CanvasRenderingContext2D): void {
    pen.reset();
    pen.scale(pen.canvas.width / WIDTH, pen.canvas.height / HEIGHT);
    pen.lineCap = pen.lineJoin = 'round';
    pen.save();
    this.stage.draw(pen, this.scene, Math.max(this.time, 0));
    pen.restore();
    const { x, y, time } = this.lastClick;
    const age = Math.min((this.time - time) / RIPPLE_MS, 1);
    pen.globalAlpha = 0.4 * (1 - age);
    circle(pen, x, y, 6 + 18 * age, 0xffffff);
  }

  private press(point: Point): void {
    this.lastClick = { ...point, time: this.time };
    for (const listener of this.scene.heard.clicks) listener(point);
  }
}

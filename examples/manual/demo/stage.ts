import type { Scene } from './scene.js';

export const [WIDTH, HEIGHT] = [320, 200];

/** All of a demo but its code: how the scene begins, what the rest of the game does, and how it looks. */
export interface Stage {
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  readonly hint?: string;
  /** The ms after which it starts again, and the moment that it shows while it stands still. */
  readonly length: number;
  readonly still: number;
  /** Until the visitor clicks, it does so itself: at a time, and a place. */
  readonly clicks?: readonly (readonly [ms: number, x: number, y: number])[];
  /** Asks the visitor for a text, which `setUp` gets. The first suggestion is the default. */
  readonly question?: { readonly label: string; readonly suggestions: readonly string[] };
  /** It may return further names for the code. */
  setUp?(scene: Scene, answer: string): object | undefined;
  update?(scene: Scene, time: number): void;
  draw(pen: CanvasRenderingContext2D, scene: Scene, time: number): void;
}

export interface DemoModule {
  readonly stage: Stage;
  run(names: object): void;
}

/** Plays a demo on a canvas, while that is in view. */
import { type DemoModule, HEIGHT, WIDTH } from './stage.js';
import { Take } from './take.js';

/** Frames that are further apart than this, as in a tab that has slept, count for no more. */
const LONGEST_FRAME = 100;

export class Player {
  private take: Take;
  private answer: string;
  private isPlaying = false;
  private isInView = false;
  private request = 0;
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly observer: IntersectionObserver;
  private readonly pen: CanvasRenderingContext2D;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly demo: DemoModule,
    private readonly onPlaying: (isPlaying: boolean) => void,
  ) {
    this.pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.answer = demo.stage.question?.suggestions[0] ?? '';
    this.take = new Take(demo, this.answer);
    this.observer = new IntersectionObserver((entries) => {
      this.isInView = entries[entries.length - 1].isIntersecting;
      this.schedule();
    });
    this.observer.observe(canvas);
    this.reducedMotion.addEventListener('change', this.begin);
    this.begin();
  }

  /** Throws, and changes nothing, if the code refuses the answer. */
  setAnswer(answer: string): void {
    this.take = new Take(this.demo, answer);
    this.answer = answer;
    this.begin();
  }

  replay(): void {
    this.take = new Take(this.demo, this.answer);
    this.setPlaying(true);
  }

  toggle(): void {
    if (this.take.isOver) this.replay();
    else this.setPlaying(!this.isPlaying);
  }

  click({ offsetX, offsetY }: MouseEvent): void {
    const { clientWidth, clientHeight } = this.canvas;
    this.take.click({ x: (offsetX * WIDTH) / clientWidth, y: (offsetY * HEIGHT) / clientHeight });
    this.setPlaying(true);
  }

  destroy(): void {
    this.observer.disconnect();
    this.reducedMotion.removeEventListener('change', this.begin);
    cancelAnimationFrame(this.request);
  }

  /** Under reduced motion it moves only when it is asked to, and then once. */
  private readonly begin = (): void => {
    if (this.reducedMotion.matches) this.take.skipToStill();
    this.setPlaying(!this.reducedMotion.matches);
  };

  private setPlaying(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    this.onPlaying(isPlaying);
    this.take.draw(this.pen);
    this.schedule();
  }

  private schedule(last?: number): void {
    cancelAnimationFrame(this.request);
    if (!this.isPlaying || !this.isInView) return;
    this.request = requestAnimationFrame((now) => {
      this.take.advance(Math.min(now - (last ?? now), LONGEST_FRAME));
      this.take.draw(this.pen);
      if (!this.take.isOver) this.schedule(now);
      else if (this.reducedMotion.matches) this.setPlaying(false);
      else this.replay();
    });
  }
}

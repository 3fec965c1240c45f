/** One animation: its controls, and a bar for each of its children. */
import { type Handle, pause, setTimeScale, start } from '../../ecs/src/index.js';
import type { Bar, Chart, Inspection, Standing, World } from '../../ecs/src/inspection.js';
import { button, make, setText, setValue, showEntity, showMix, showMs, showRate, showShare, slider } from './dom.js';
import { scrub } from './scrub.js';

const MOST_BARS = 200;

const percent = (ms: number, length: number): string => `${length > 0 ? 100 * Math.min(ms / length, 1) : 0}%`;

function drawBar({ type, name, depth, begin, end }: Bar, length: number): HTMLElement {
  const bar = make('div', 'bar');
  bar.dataset.type = type;
  bar.style.left = `min(${percent(begin, length)}, 100% - 3px)`;
  bar.style.width = percent(Math.min(end, length) - begin, length);
  const lane = make('div', 'lane', bar, make('span', '', name));
  lane.style.paddingLeft = `${4 + 10 * Math.min(depth, 12)}px`;
  lane.title = `${name}: ${showMs(begin)} to ${showMs(end)} ms`;
  return lane;
}

export class Details {
  readonly element: HTMLElement;
  /** 0 for none. */
  handle: Handle = 0;
  private standing: Standing | undefined = undefined;
  private chart: Chart | undefined = undefined;

  private readonly title = make('span', 'title');
  private readonly toggle = button('Pause', () => this.act(this.standing?.status?.state === 'running' ? pause : start));
  private readonly time = slider('Time', 0, 1, 'any', (ms) => this.act(() => this.scrubTo(ms)));
  private readonly timeText = make('span', 'note');
  private readonly speed = slider('Speed', 0, 2, 0.05, (rate) =>
    this.act((world, handle) => setTimeScale(world, handle, rate)),
  );
  private readonly speedText = make('span', 'rate');
  private readonly shares = make('div', 'note');
  private readonly bars = make('div', 'chart');
  private readonly playhead = make('div', 'playhead');

  constructor(
    private readonly world: World,
    private readonly inspection: Inspection,
    private readonly onChange: () => void,
  ) {
    this.element = make(
      'div',
      'section',
      make('div', 'line', this.title, this.timeText),
      make('div', 'line', this.toggle, make('span', 'note', 'speed'), this.speed, this.speedText),
      make('div', 'line', this.time),
      this.shares,
      make('div', 'scroll', this.bars),
    );
  }

  select(handle: Handle): void {
    this.handle = this.inspection.standing(handle) ? handle : 0;
    if (this.handle === 0) return;
    const { bars, leftOut, length } = this.inspection.chart(handle, MOST_BARS);
    const rest = leftOut > 0 ? [make('div', 'note', `and ${leftOut.toLocaleString('en')} more`)] : [];
    this.bars.replaceChildren(...bars.map((bar) => drawBar(bar, length)), ...rest, this.playhead);
  }

  refresh(): void {
    const standing = this.inspection.standing(this.handle);
    this.standing = standing;
    this.element.hidden = !standing;
    if (!standing?.status) return;
    const { state, direction, loop, loops, loopTime } = standing.status;
    // A speed, or a new end for a spring, can change its length.
    this.chart = this.inspection.chart(this.handle, 0);
    const { length, isYoyo } = this.chart;
    const pass = loops === 1 ? '' : `, pass ${showMs(loop + 1)} of ${showMs(loops)}`;
    setText(
      this.title,
      `${showEntity(standing.eid)} ${standing.source}${showMix(standing)} on ${standing.channel}${direction === 'backward' ? ', backward' : ''}`,
    );
    setText(this.timeText, `${showMs(loopTime)} ms${pass}`);
    setText(
      this.shares,
      standing.shares.flatMap(({ at, share }) => (share > 0 ? `${showShare(share)} at ${at}` : [])).join(' · '),
    );
    setText(this.toggle, state === 'running' ? 'Pause' : 'Play');
    setText(this.speedText, showRate(standing.timeScale));
    setValue(this.speed, standing.timeScale);
    this.time.max = `${length}`;
    setValue(this.time, loopTime);
    this.playhead.style.left = percent(isYoyo && loop % 2 === 1 ? length - loopTime : loopTime, length);
  }

  /** Within the pass that it is in. It pauses, or it would run away from the pointer. */
  private scrubTo(ms: number): void {
    const { world, handle, chart, standing } = this;
    if (!chart || !standing?.status) return;
    const { loop, direction } = standing.status;
    const first = chart.delay + (loop > 0 ? loop * chart.period : 0);
    // The very end of a pass belongs to the next, or going backward its start to the one before.
    const within =
      direction === 'forward' ? Math.min(ms, chart.length * (1 - 1e-9)) : Math.max(ms, chart.length * 1e-9);
    pause(world, handle);
    scrub(world, handle, () => first + within);
  }

  private act(control: (world: World, handle: Handle) => void): void {
    control(this.world, this.handle);
    this.onChange();
  }
}

/** A line for each channel, to pause, slow or scrub all that plays on it. */
import { channelScale, setChannelScale } from '../../ecs/src/index.js';
import type { Inspection, World } from '../../ecs/src/inspection.js';
import { button, make, setText, setValue, showRate, slider } from './dom.js';
import { scrub } from './scrub.js';

const MOST_LINES = 16;
/** How far one drag scrubs, either way. */
const REACH_MS = 1000;

class ChannelLine {
  readonly element: HTMLElement;
  private readonly toggle = button('Pause', () => this.togglePause());
  private readonly speed: HTMLInputElement;
  private readonly speedText = make('span', 'rate');
  private readonly jog: HTMLInputElement;
  private scaleBeforePause = 1;
  /** How much of the present drag has been carried out. */
  private scrubbed = 0;

  constructor(
    private readonly world: World,
    private readonly inspection: Inspection,
    private readonly name: string,
    private readonly onChange: () => void,
  ) {
    this.speed = slider(`Speed of ${name}`, 0, 2, 0.05, (scale) => this.setScale(scale));
    this.jog = slider(`Scrub ${name}`, -REACH_MS, REACH_MS, 1, (ms) => this.scrubTo(ms));
    this.jog.value = '0';
    // A channel has no start or end, so the slider springs back for the next drag.
    this.jog.addEventListener('change', () => {
      this.scrubbed = this.jog.valueAsNumber = 0;
    });
    this.toggle.ariaLabel = `Pause or play ${name}`;
    const parts = [
      make('span', 'name', name),
      this.toggle,
      this.speed,
      this.speedText,
      make('span', 'jog', make('span', 'note', 'scrub'), this.jog),
    ];
    this.element = make('div', 'line', ...parts);
  }

  refresh(): void {
    const scale = channelScale(this.world, this.name);
    setText(this.toggle, scale === 0 ? 'Play' : 'Pause');
    setText(this.speedText, showRate(scale));
    setValue(this.speed, scale);
  }

  private togglePause(): void {
    this.setScale(channelScale(this.world, this.name) === 0 ? this.scaleBeforePause : 0);
  }

  private setScale(scale: number): void {
    this.scaleBeforePause = channelScale(this.world, this.name) || this.scaleBeforePause;
    setChannelScale(this.world, this.name, scale);
    this.onChange();
  }

  /** Moves each running animation as that much of the channel's time would. */
  private scrubTo(ms: number): void {
    const { world, inspection } = this;
    const change = ms - this.scrubbed;
    this.scrubbed = ms;
    for (const { handle, pace } of inspection.runningOn(this.name))
      scrub(world, handle, (time) => time + change * pace);
    this.setScale(0);
  }
}

export class ChannelList {
  readonly element: HTMLElement = make('div', 'section');
  private readonly lines: ChannelLine[] = [];

  constructor(
    private readonly world: World,
    private readonly inspection: Inspection,
    private readonly onChange: () => void,
  ) {}

  /** A world's channels only ever grow in number. */
  refresh(): void {
    for (const { name } of this.inspection.channels().slice(this.lines.length, MOST_LINES)) {
      const line = new ChannelLine(this.world, this.inspection, name, this.onChange);
      this.lines.push(line);
      this.element.append(line.element);
    }
    for (const line of this.lines) line.refresh();
  }
}

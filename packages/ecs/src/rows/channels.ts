import { CHANNEL_MASK, CHANNEL_SHIFT } from '../kernel/layout.js';
import { refusal } from '../support/input.js';

const MOST_CHANNELS = (CHANNEL_MASK >> CHANNEL_SHIFT) + 1;

/** A world's named clocks. A channel is known by its bits in a row's traits, and the default one has none set. */
export class Channels {
  readonly scales: number[] = [1];
  private readonly names: string[] = ['default'];
  private numbers: Map<string, number> | undefined;

  /** A channel exists from when it is first named. */
  find(call: string, name: string | undefined): number {
    if (name === undefined || name === 'default') return 0;
    if (typeof name !== 'string') throw refusal(`${call}: channel`, "a name, such as 'menu'", name, false);
    this.numbers ??= new Map();
    if (!this.numbers.has(name)) {
      if (this.scales.length === MOST_CHANNELS) {
        throw refusal(
          `${call}: channel`,
          `one of the ${MOST_CHANNELS} that this world has, which is the limit`,
          name,
          true,
        );
      }
      this.names.push(name);
      this.numbers.set(name, this.scales.push(1) - 1);
    }
    return (this.numbers.get(name) as number) << CHANNEL_SHIFT;
  }

  nameOf(traits: number): string {
    return this.names[traits >> CHANNEL_SHIFT];
  }

  scaleOf(traits: number): number {
    return this.scales[traits >> CHANNEL_SHIFT];
  }

  setScale(channel: number, scale: number): void {
    this.scales[channel >> CHANNEL_SHIFT] = scale;
  }
}

import { snap } from '../../kernel/fold.js';
import { refusal } from '../../support/input.js';
import type { SavedState } from '../../support/saved-state.js';

const MOST_CHANNELS = 65_536;

/** With more channels than this, a game generates their names, and those that it has done with are dropped. */
export const FEW_CHANNELS = 64;

/**
 * Turns ms into a step into a whole number of about a nanosecond each. Events are ordered by that, so rounding breaks
 * no tie.
 */
export function quantized(ms: number): number {
  const moment = Math.floor(ms * 0x100000 + 0.5);
  return moment > 0 ? moment : 0;
}

export const msOf = (moment: number): number => moment / 0x100000;

/**
 * A temporary change in a channel's rate: its hit stops. Its ms are those that the game passes to steps, counted from
 * now. It is immutable.
 */
export interface TimeWarp {
  /** The factor on the rate just now. */
  readonly factor: number;
  /** How much time `ms` come to, and the fewest ms that come to `time`. */
  apply(ms: number): number;
  invert(time: number): number;
  /** What is left of it after `ms`. */
  after(ms: number): TimeWarp | undefined;
}

/** A named clock, which all of its rows read. */
export class Channel {
  // These start as NaN, so that V8 stores them as floats from the first, and never allocates for a write.
  scale = NaN;
  /** In ms, from no moment in particular: it is set back now and then, so that it never loses precision. */
  now = NaN;
  /** What rounding has left out of `now`. */
  remainder = NaN;
  /** The reading and the scale at the start of the last step. */
  before = NaN;
  stepScale = NaN;
  /** The hit stops from now on, and those at the start of the last step. */
  warp: TimeWarp | undefined = undefined;
  stepWarp: TimeWarp | undefined = undefined;
  /** The hit stops for fade groups. They count down by themselves, since `visibilitySystem` can be called alone. */
  fadeWarp: TimeWarp | undefined = undefined;
  /** How many batches read it. A timeline, a fade group or a snapshot counts for ever. */
  users = 0;

  constructor(
    readonly number: number,
    readonly name: string,
  ) {
    this.reset();
  }

  reset(): void {
    this.now = this.remainder = this.before = 0;
    this.scale = this.stepScale = 1;
    this.warp = this.stepWarp = this.fadeWarp = undefined;
  }

  /** The sum is compensated, so a tween that starts late in a game ends in the same frame as one that starts early. */
  advance(deltaMs: number): void {
    const { now, warp } = this;
    const ms = (warp ? warp.apply(deltaMs) : deltaMs) * this.scale + this.remainder;
    this.stepWarp = warp;
    this.warp = warp?.after(deltaMs);
    const sum = Math.min(now + ms, Number.MAX_VALUE);
    const added = sum - now;
    this.before = now;
    this.stepScale = this.scale;
    this.now = snap(sum);
    this.remainder = this.now === Math.floor(this.now) ? 0 : now - (sum - added) + (ms - added);
  }

  /** Whether a new channel would do as well in its place. */
  get isSpare(): boolean {
    return this.users === 0 && this.scale === 1 && this.stepScale === 1 && !this.warp && !this.stepWarp;
  }

  /** How many ms into the last step a reading lies. */
  msAt(reading: number): number {
    const time = (reading - this.before) / (this.stepScale || 1);
    return this.stepWarp ? this.stepWarp.invert(time) : time;
  }

  readingAt(ms: number): number {
    return Math.min(this.before + (this.stepWarp?.apply(ms) ?? ms) * this.stepScale, this.now);
  }

  momentOf(reading: number): number {
    return quantized(this.msAt(reading));
  }
}

/** A world's channels. One exists from when it is first named. */
export class Channels {
  readonly all: Channel[] = [new Channel(0, 'default')];
  byName: Map<string, Channel> | undefined;
  private readonly freeNumbers: number[] = [];
  /** Once a channel has been dropped: the last step's ms. A new one may be that one again, and so has had that step. */
  private lastDeltaMs = 0;
  private hasDropped = false;

  advance(deltaMs: number): void {
    const { all } = this;
    for (let i = 0; i < all.length; i++) all[i].advance(deltaMs);
    if (all.length > FEW_CHANNELS) this.dropSpare();
    if (this.hasDropped) this.lastDeltaMs = deltaMs;
  }

  /** As `find`, for a holder that is not a batch. */
  hold(call: string, name: string | undefined): Channel {
    const channel = this.find(call, name);
    channel.users = Infinity;
    return channel;
  }

  find(call: string, name: string | undefined): Channel {
    if (name === undefined || name === 'default') return this.all[0];
    if (typeof name !== 'string') throw refusal(`${call}: channel`, "a name, such as 'menu'", name, false);
    this.byName ??= new Map();
    const known = this.byName.get(name);
    if (known) return known;
    if (this.all.length === MOST_CHANNELS)
      throw refusal(
        `${call}: channel`,
        `one of the ${MOST_CHANNELS} that this world has, which is the limit`,
        name,
        true,
      );
    const channel = new Channel(this.freeNumbers.pop() ?? this.all.length, name);
    channel.advance(this.lastDeltaMs);
    this.all.push(channel);
    this.byName.set(name, channel);
    return channel;
  }

  /** Channels that are named later stay, as a fade group or a timeline may hold one. Reset them all before a restore. */
  save(saved: SavedState): void {
    const { all } = this;
    for (const channel of all) {
      channel.users = Infinity;
      saved.fields(channel, 'scale', 'now', 'remainder', 'before', 'stepScale', 'warp', 'stepWarp', 'fadeWarp');
    }
  }

  private dropSpare(): void {
    const { all } = this;
    let kept = 1;
    for (let i = 1; i < all.length; i++) {
      const channel = all[i];
      if (!channel.isSpare) all[kept++] = channel;
      else {
        this.byName?.delete(channel.name);
        this.freeNumbers.push(channel.number);
        this.hasDropped = true;
      }
    }
    all.length = kept;
  }
}

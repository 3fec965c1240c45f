/** What sets the weight of one animation that is in the mixer. */

import { isDue } from '../../kernel/fold.js';
import { SLACK } from '../../kernel/layout.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Input } from './cells.js';

/** How an animation is to be mixed, in each of its runs. */
export interface MixSettings {
  readonly layer: number;
  readonly weight: number;
  /** These two are ms, or 0. */
  readonly crossFade: number;
  readonly fadeOut: number;
  /** For an animation that plays others in its place: those. */
  readonly parts?: readonly Part[];
}

export const UNMIXED: MixSettings = { layer: 0, weight: 1, crossFade: 0, fadeOut: 0 };

/** Whether even a seek while it is stopped must go through the mixer. */
export const isAlwaysMixed = ({ layer, parts }: MixSettings): boolean => layer > 0 || parts !== undefined;

/** An animation whose values count for a share of another's. */
export interface Part {
  /** 0 once it is gone. */
  readonly root: number;
  /** The shares of an animation's parts come to 1. */
  readonly share: number;
  /** One part at a time shows its frames. */
  readonly isLeading: boolean;
}

/** An even change of a weight, between two readings of a fader's clock. */
export class Ramp {
  readonly end: number;

  constructor(
    private readonly from: number,
    readonly to: number,
    private readonly start = 0,
    private readonly ms = 0,
  ) {
    this.end = start + ms;
  }

  at(clock: number): number {
    const { from, to, start, ms } = this;
    return clock + SLACK >= this.end ? to : from + (to - from) * Math.max((clock - start) / ms, 0);
  }
}

/** The values of one animation, or of one of its parts. */
export class Pose implements Input {
  readonly layer: number;
  readonly pile: number;
  readonly cells: number[] = [];
  lowestCount = 0;
  /** Its share of the result, among the poses of its pile. It starts as NaN, so that V8 stores it as a float and never allocates for a write. */
  weight = NaN;
  /** There is nothing between two frames, so one shows whole or not at all. */
  showsFrames = true;
  isTopOfPile = true;

  constructor(
    readonly fader: Fader,
    readonly part: Part,
    readonly order: number,
  ) {
    this.layer = fader.layer;
    this.pile = fader.pile;
  }
}

export class Fader {
  /** The same for all the faders that have cross-faded from one another in a slot. */
  readonly chain: number;
  /**
   * The poses of one pile share a weight between them. Above layer 0 so does a whole chain, as what it leaves over goes
   * to the layers below.
   */
  readonly pile: number;
  readonly layer: number;
  readonly poses: readonly Pose[];

  /** The one that is fading in over it. */
  over: Fader | undefined = undefined;
  /** While it fades in. */
  fadeIn: Ramp | undefined = undefined;
  /** As the game has set it. */
  weight: Ramp;
  /** From a `stop`. */
  fadeOut: Ramp | undefined = undefined;
  /** Its entity and slot, if it was cross-faded in. */
  slot: string | undefined = undefined;
  /** By entity, other than its own: the record that stands for it in that one's list, so that a removal is seen. */
  readonly standIns: Map<number, number> = new Map();

  // These four are as of the last look. Each starts as NaN, so that V8 stores it as a float and never allocates for a write.
  clock = NaN;
  /** How much of the `fadeOut` at its animation's end is left. */
  tail = NaN;
  /** Its weight without the cross-fades, and the factor that those come to. */
  level = NaN;
  presence = NaN;

  constructor(
    /** Of its own record, whose row is its clock. */
    readonly id: number,
    /** Its animation, or 0 once the run has ended. */
    public root: number,
    readonly settings: MixSettings,
    /** The one that it is fading in over. */
    public under: Fader | undefined,
    /** Higher for a later one. */
    serial: number,
  ) {
    this.layer = settings.layer;
    this.chain = under?.chain ?? serial;
    this.pile = this.layer > 0 && under?.layer === this.layer ? under.pile : serial;
    this.weight = new Ramp(settings.weight, settings.weight);
    const parts = settings.parts ?? [{ root, share: 1, isLeading: true }];
    this.poses = parts.map((part, i) => new Pose(this, part, serial + i / parts.length));
    this.tail = 1;
  }

  /** Whether it is being faded out, and so is over for the game. */
  get isLeaving(): boolean {
    return this.over !== undefined || this.fadeOut !== undefined;
  }

  /** Whether its animation would show the same without it. */
  get isIdle(): boolean {
    const { settings, weight } = this;
    if (this.layer > 0 || settings.parts || settings.fadeOut > 0 || this.fadeIn || this.isLeaving) return false;
    return weight.to === 1 && isDue(this.clock, weight.end);
  }

  /** Works out its weights from its clock, and from those of the faders over it. */
  weigh(): void {
    const { clock, poses } = this;
    const entered = this.fadeIn ? this.fadeIn.at(clock) : 1;
    this.level = this.weight.at(clock) * this.tail * (this.fadeOut ? this.fadeOut.at(clock) : 1);
    this.presence = entered;
    for (let { over } = this; over; over = over.over) this.presence *= 1 - (over.fadeIn as Ramp).at(over.clock);
    // On layer 0 a later clip simply covers it, so that what only this one moves goes on in full.
    const weight = this.level * (this.layer > 0 ? this.presence : entered);
    for (let i = 0; i < poses.length; i++) {
      poses[i].weight = weight * poses[i].part.share;
      poses[i].isTopOfPile = i === poses.length - 1 && this.over?.pile !== this.pile;
      poses[i].showsFrames = poses[i].part.isLeading && this.level > 0;
    }
  }

  /** Itself and those that it is fading in over, oldest first. */
  withUnder(): Fader[] {
    return this.under ? [...this.under.withUnder(), this] : [this];
  }

  save(saved: SavedState): void {
    saved.fields(this as Fader, 'root', 'under', 'over', 'fadeIn', 'weight', 'fadeOut', 'clock', 'tail');
    saved.contents(this.standIns);
  }
}

import type { Kind, Mix } from '../clips/mixing.js';

/** A curve that strays further than this, in lengths of the way that is left, cannot be stretched to fit. */
export const FURTHEST_STRAY = 1.5;

/**
 * Where a tween was when it was given a new end. For that pass it goes from its start to here, and from
 * here to its end. That is a function of time alone, so it holds for any step, for seeks, and backward.
 */
export class Waypoint {
  firstPass = NaN;
  lastPass = NaN;
  progress = NaN;
  /** The eased progress. */
  share = NaN;
  /**
   * Whether the curve can be stretched over the way to the start, and to the end. An overshooting
   * curve that is just crossing its end cannot: the rest of it would be magnified without bound.
   */
  fitsBack = true;
  fitsOn = true;
  /** By field. NaN for one that has kept its end. */
  readonly values: Float64Array;

  constructor(fields: number) {
    this.values = new Float64Array(fields).fill(NaN);
  }

  /** Mixes a row that is at `progress` in one of the passes. */
  mix(mix: Mix, { mixer, width }: Kind, progress: number): void {
    const { values } = this;
    const eased = mix.share;
    const isOn = progress > this.progress || (progress === this.progress && progress < 1);
    const goal = +isOn;
    const gone = (progress - this.progress) / (goal - this.progress);
    const stretched = Math.min(
      Math.max((eased - this.share) / (goal - this.share), 1 - FURTHEST_STRAY),
      FURTHEST_STRAY,
    );
    const way = (isOn ? this.fitsOn : this.fitsBack) ? stretched : gone * (2 - gone);
    for (let first = 0; first < values.length; first += width) {
      const isBent = !Number.isNaN(values[first]);
      mix.share = !isBent ? eased : isOn ? way : 1 - way;
      for (let i = first; isBent && i < first + width; i++) (isOn ? mix.from : mix.to)[i] = values[i];
      mixer(mix, first, first + width);
    }
  }
}

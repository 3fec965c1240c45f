/** One row's values on their way through a mixer. Numbers pass in here, so that none is boxed. */
export class Mix {
  from: Float64Array = new Float64Array(4);
  to: Float64Array = new Float64Array(4);
  out: Float64Array = new Float64Array(4);
  /** The eased progress. */
  share = NaN;
  /** Whether the progress is falling. */
  isFalling = false;

  reserve(fields: number): void {
    if (fields <= this.out.length) return;
    this.from = new Float64Array(fields);
    this.to = new Float64Array(fields);
    this.out = new Float64Array(fields);
  }
}

/** Fills `out` for the fields from `first` up to `end`. It may overwrite the rest of the mix. */
export type Mixer = (mix: Mix, first: number, end: number) => void;

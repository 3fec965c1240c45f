/** One row's values on their way through a mixer. Numbers pass in here, so that none is boxed. */
export class Mix {
  from: Float64Array = new Float64Array(4);
  to: Float64Array = new Float64Array(4);
  out: Float64Array = new Float64Array(4);
  /** The eased progress. */
  share = NaN;
  /** Whether the progress is falling. */
  isFalling = false;
  /** The pass, from 0. It and `isFalling` are set only for a track that `readsClock`. */
  loop = NaN;

  reserve(fields: number): void {
    if (fields <= this.out.length) return;
    this.from = new Float64Array(fields);
    this.to = new Float64Array(fields);
    this.out = new Float64Array(fields);
  }
}

/** Fills `out` for the fields from `first` up to `end`. It may overwrite the rest of the mix. */
export type Mixer = (mix: Mix, first: number, end: number) => void;

/** A number for some of a track's fields, and holes for the rest. */
export type FieldValues = readonly (number | undefined)[];

/** What a track's numbers mean. */
export interface Kind {
  readonly mixer: Mixer;
  /** How many fields make one value. */
  readonly width: number;
  /** How far one field goes. Absent for values that cannot be added up: colours and quaternions. */
  change?(from: number, to: number, field: number): number;
  /** Refuses values that this kind cannot hold. `where` names the call and the argument. */
  check?(where: string, values: FieldValues, fieldCount: number): void;
  /** Absent if a speed means nothing for it. */
  distance?(from: readonly number[], to: readonly number[]): number;
}

/** One contestant, set up and ready to be timed. */
export interface Entry {
  /** The work that is timed: for most scenarios, one frame. */
  step(): void;
  /** What it has computed, to compare with the first contestant's. NaN marks a value that cannot be compared. */
  result(): ArrayLike<number>;
}

export interface Contestant {
  readonly name: string;
  /** Peers are other libraries. Ratios are given against the fastest of them. */
  readonly role: 'bitween' | 'peer' | 'reference';
  /** Imports its library only when called, so that no process holds another contestant's. */
  enter(): Promise<Entry>;
}

export interface Scenario {
  readonly name: string;
  readonly about: string;
  /** For a scenario so short that one busy moment of the machine could decide it. The default is 1. */
  readonly rounds?: number;
  readonly warmUpSteps: number;
  readonly timedSteps: number;
  /** The largest difference in results that counts as the same. */
  readonly tolerance: number;
  readonly contestants: readonly Contestant[];
}

export interface Measurement {
  readonly medianMs: number;
  readonly p99Ms: number;
  readonly garbageBytesPerStep: number;
  readonly result: Float64Array;
}

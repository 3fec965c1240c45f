/** One contestant, set up and ready to be timed. */
export interface Entry {
  /** Runs before each step, and is not timed. */
  prepare?(): void;
  /** The work that is timed: for most scenarios, one frame. */
  step(): void;
  /** What it has computed, to compare with the first contestant's. NaN marks a value that cannot be compared. */
  result(): ArrayLike<number>;
}

export interface Contestant {
  readonly name: string;
  /** Peers are other libraries. Ratios are given against the fastest of them or, with none, the fastest reference. */
  readonly role: 'bitween' | 'peer' | 'reference';
  /** How many times as much work it does as the others. Its times are divided by this. */
  readonly load?: number;
  /** Its values cannot be compared with the first contestant's, so its scene checks that it has done the work. */
  readonly checksItself?: boolean;
  readonly needsBrowser?: boolean;
  /** Imports its library only when called, so that no process holds another contestant's. */
  enter(): Promise<Entry>;
}

export interface Scenario {
  readonly name: string;
  readonly about: string;
  /** For a scenario so short that one busy moment of the machine could decide it. The default is 1. */
  readonly rounds?: number;
  /** Judges by the mean step and not the median, so that the collector's pauses count. */
  readonly byMean?: boolean;
  /** The steps are timed from the very first, with a pause after each as a page has between frames. */
  readonly isCold?: boolean;
  readonly needsBrowser?: boolean;
  readonly warmUpSteps: number;
  readonly timedSteps: number;
  /** How many things a step leaves alive. With it, the memory that each keeps is reported in place of garbage. */
  readonly keeps?: number;
  /** The largest difference in results that counts as the same. */
  readonly tolerance: number;
  readonly contestants: readonly Contestant[];
}

export interface Measurement {
  /** The median step, or the mean if the scenario asks for that. */
  readonly typicalMs: number;
  readonly p99Ms: number;
  readonly worstMs: number;
  /** Garbage for each step, or memory for each thing kept. NaN in a browser, which does not tell. */
  readonly bytes: number;
  readonly result: ArrayLike<number>;
}

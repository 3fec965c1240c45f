/** The SIMD stages that belong to features. Each set is compiled from the file of its name in `assembly`. */

export interface FramesStages {
  countFrames(ends: number, count: number, stride: number, traits: number): void;
}

export interface KeysStages {
  findKeys(table: number, count: number, stride: number, keySize: number, way: number): number;
  /** The same where the keys' times are 0, 1, 2 and so on. */
  countKeys(table: number, count: number, stride: number, keySize: number, way: number): number;
  holdKeys(value: number, count: number, lane: number): void;
  measureShares(count: number, keySize: number): void;
  lerpKeys(value: number, count: number, keySize: number): void;
  slerpKeys(value: number, constants: number, count: number, keySize: number): void;
}

export interface PathStages {
  place(first: number, end: number, axes: number): void;
}

export interface ShakeStages {
  shake(strength: number, count: number, stride: number): void;
}

/** The terms of the step are in `overall`. `progress` is not 0 for a row that has moved. */
export interface FollowStages {
  /** Fills `indices`, the goals' indices in `listed`, and the step's length. Returns 0 unless that is the same for all, and not none. */
  openFollowers(first: number, count: number, stride: number, goalIndex: number): number;
  /** Moves one value, from what its column holds in lane 0 and what its goal does in lane 1. */
  pullFollowers(run: number, count: number, stride: number): void;
  countMoved(count: number): number;
  /** Copies what a value is to show to lane 0. If its column is of 32 bits, the row keeps that as the column will round it. */
  loadShown(run: number, count: number, stride: number, isSingle: boolean): void;
}

export interface FadesStages {
  ramp(count: number): number;
  /** Holds `progress` to 0..1. */
  clamp(count: number): void;
}

export interface MorphStages {
  blend(first: number, count: number, sourceCount: number): void;
}

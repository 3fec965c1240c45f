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

export interface FadesStages {
  ramp(count: number): number;
  /** Holds `progress` to 0..1. */
  clamp(count: number): void;
}

export interface MorphStages {
  blend(first: number, count: number, sourceCount: number): void;
}

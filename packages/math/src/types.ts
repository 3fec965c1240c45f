/** Numbers to write to: a plain array, a Float32Array or a Float64Array. */
export interface Numbers {
  [index: number]: number;
  readonly length: number;
}

/** Numbers that are only read. */
export type ReadonlyNumbers = ArrayLike<number>;

/** A 2D affine transform as Pixi's `Matrix` holds it: x' = a·x + c·y + tx, and y' = b·x + d·y + ty. */
export interface PixiMatrix {
  a: number;
  b: number;
  c: number;
  d: number;
  tx: number;
  ty: number;
}

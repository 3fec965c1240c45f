/** What is used of three.js's classes. They are given by their shape, so that a game needs no types of any one version. */

/** An `Object3D`. */
export interface ModelNode {
  readonly name: string;
  readonly uuid: string;
  readonly type: string;
  readonly children: readonly ModelNode[];
}

/** A `KeyframeTrack`. */
export interface SourceTrack {
  readonly name: string;
  readonly times: ArrayLike<number>;
  readonly values: ArrayLike<unknown>;
  getInterpolation(): number | undefined;
}

/** An `AnimationClip`. */
export interface SourceClip {
  readonly name: string;
  /** In seconds. */
  readonly duration: number;
  readonly tracks: readonly SourceTrack[];
  readonly blendMode?: number;
}

/** What `GLTFLoader` gives, or any scene with its clips. */
export interface ModelSource {
  readonly scene: ModelNode;
  readonly animations: readonly SourceClip[];
}

/** The working tree's exports, as `Run` takes them. */
export * from 'bitween';
export * from 'bitween/interpolation';
export * from 'bitween/pixi';
export * from 'bitween/three';

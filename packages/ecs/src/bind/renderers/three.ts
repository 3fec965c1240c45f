/** The nodes, cameras and value types of three.js. */
import type { Alias, Profile, Recognizer, Thing } from './profile.js';

interface Color extends Thing {
  clone(): Color;
  setScalar(level: number): Color;
  set(value: number | string): Color;
}

/** From a node's Euler angles to its quaternion, and back. Neither has a property that leads to the other. */
const twins = /* @__PURE__ */ new WeakMap<object, unknown>();

const twinOf = (rotation: Thing): unknown => twins.get(rotation);

function noteParent({ isObject3D, rotation, quaternion }: Thing): void {
  if (isObject3D && !twins.has(rotation as object))
    twins.set(rotation as object, quaternion).set(quaternion as object, rotation);
}

/** A write to any of its numbers works out all of its twin's anew. */
function rotationOf(keys: string[], twinKeys: string[]): Partial<Profile> {
  const aliases = new Map(keys.map((key) => [key, twinKeys.map((other): Alias => [twinOf, other])]));
  return { isDestroyed: undefined, aliases, keys, setsWhole: true, isQuaternion: keys.length === 4, noteParent };
}

/** A level of r, g or b can be above 1, but one this high is sure to be meant as hex. */
const LEAST_HEX = 16;

/** The colour's own class does it, with the game's colour management. Text that it does not know leaves NaN. */
function toColor(color: Thing, value: number | string): Thing | undefined {
  const isLevel = typeof value === 'number' && !(Number.isInteger(value) && value >= LEAST_HEX);
  return isLevel ? undefined : (color as Color).clone().setScalar(NaN).set(value);
}

const PROJECTION = ['fov', 'zoom', 'aspect', 'near', 'far', 'left', 'right', 'top', 'bottom', 'filmOffset'];

const projecting = (key: string) => (camera: Thing, value: number) => {
  camera[key] = value;
  (camera.updateProjectionMatrix as (() => void) | undefined)?.();
};

export const recognizeThree: Recognizer = (object) => {
  const [angles, axes] = [[...'xyz'], [...'xyzw']];
  if (object.isQuaternion) return rotationOf(axes, angles);
  if (object.isEuler) return rotationOf(angles, axes);
  if (object.isColor) return { isDestroyed: undefined, keys: [...'rgb'], convert: toColor };
  if (object.isVector2 || object.isVector3) return { isDestroyed: undefined };
  if (object.isCamera) return { ownsLists: true, stores: new Map(PROJECTION.map((key) => [key, projecting(key)])) };
  return object.isObject3D || object.isMaterial || object.isMatrix3 || object.isMatrix4
    ? { ownsLists: true }
    : undefined;
};

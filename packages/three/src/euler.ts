/**
 * three.js works out a node's Euler angles whenever its quaternion is set, by way of a matrix and three library calls. That is
 * half of what it costs to pose a bone. This does the same for the usual order of angles, in a third of the time.
 */
import { pointsToAngles, trig } from '../../math/src/trig.js';

interface Quaternion {
  readonly _x: number;
  readonly _y: number;
  readonly _z: number;
  readonly _w: number;
  _onChangeCallback?: () => void;
}

interface Euler {
  _x: number;
  _y: number;
  _z: number;
  readonly _order: string;
}

/** All of the listener that three.js gives each node, minified or not. Any other is the game's, and is left alone. */
const OWN_LISTENER = /^(function ?[\w$]*)?\(\)\s*(=>)?\s*\{?\s*[\w$]+\.setFromQuaternion\([^()]*\);?\s*\}?$/;
/** Nearer than this to straight up, two of the angles are one, which three.js sorts out in its own way. */
const STEEPEST = 0.999999;

export function quickenEulerAngles(node: object): void {
  const { quaternion, rotation } = node as { quaternion?: Quaternion; rotation?: Euler };
  const general = quaternion?._onChangeCallback;
  if (!quaternion || !rotation || !general || !OWN_LISTENER.test(`${general}`)) return;
  quaternion._onChangeCallback = () => {
    if (!setAngles(rotation, quaternion)) general();
  };
}

function setAngles(euler: Euler, { _x: x, _y: y, _z: z, _w: w }: Quaternion): boolean {
  const sine = 2 * (x * z + w * y);
  if (euler._order !== 'XYZ' || !(Math.abs(sine) < STEEPEST)) return false;
  trig[0] = 2 * (w * x - y * z);
  trig[1] = 1 - 2 * (x * x + y * y);
  trig[2] = sine;
  trig[3] = Math.sqrt((1 - sine) * (1 + sine));
  trig[4] = 2 * (w * z - x * y);
  trig[5] = 1 - 2 * (y * y + z * z);
  pointsToAngles(3);
  euler._x = trig[0];
  euler._y = trig[2];
  euler._z = trig[4];
  return true;
}

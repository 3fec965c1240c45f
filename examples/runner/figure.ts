/** A figure and its clips, made in code as a loader would hand them over. It faces along z. */
import * as THREE from 'three';

const SUIT = new THREE.MeshLambertMaterial({ color: 0x4cc9f0 });
const TRIM = new THREE.MeshLambertMaterial({ color: 0xffb454 });

/** A bone with a limb that hangs down from it or, for a negative length, stands on it. */
function addBone(
  parent: THREE.Object3D,
  name: string,
  [x, y]: number[],
  length: number,
  radius: number,
  material = SUIT,
): THREE.Bone {
  const limb = new THREE.Mesh(new THREE.CapsuleGeometry(radius, Math.abs(length), 4, 12), material);
  limb.position.y = -length / 2;
  const bone = Object.assign(new THREE.Bone(), { name }).add(limb);
  bone.position.set(x, y, 0);
  parent.add(bone);
  return bone;
}

function createBody(): THREE.Group {
  const body = new THREE.Group();
  const hips = addBone(body, 'Hips', [0, 0.95], -0.02, 0.15);
  const chest = addBone(hips, 'Chest', [0, 0.12], -0.28, 0.16);
  addBone(chest, 'Head', [0, 0.57], -0.04, 0.13, TRIM);
  for (const [side, x] of [
    ['L', 1],
    ['R', -1],
  ] as const) {
    addBone(
      addBone(chest, `Arm${side}`, [0.23 * x, 0.36], 0.27, 0.055),
      `Forearm${side}`,
      [0, -0.29],
      0.26,
      0.05,
      TRIM,
    );
    addBone(addBone(hips, `Thigh${side}`, [0.1 * x, -0.04], 0.4, 0.08), `Shin${side}`, [0, -0.43], 0.41, 0.065, TRIM);
  }
  return body;
}

/** By bone, its angles about x, y and z at a phase from 0 to 2π. `Hips` has its height instead. */
type Pose = (phase: number) => Record<string, number[]>;

function bake(name: string, seconds: number, poseAt: Pose): THREE.AnimationClip {
  const phases = Array.from({ length: 33 }, (_, key) => key / 32);
  const times = phases.map((phase) => phase * seconds);
  const tracks = Object.keys(poseAt(0)).map((bone) => {
    const keys = phases.map((phase) => poseAt(2 * Math.PI * phase)[bone]);
    if (bone === 'Hips')
      return new THREE.VectorKeyframeTrack(
        'Hips.position',
        times,
        keys.flatMap(([y]) => [0, y, 0]),
      );
    const turns = keys.flatMap(([x, y = 0, z = 0]) =>
      new THREE.Quaternion().setFromEuler(new THREE.Euler(x, y, z)).toArray(),
    );
    return new THREE.QuaternionKeyframeTrack(`${bone}.quaternion`, times, turns);
  });
  return new THREE.AnimationClip(name, seconds, tracks);
}

/** Both gaits have the left foot in front at the same phase, which is what lets them blend. */
const gait =
  (swing: number, knee: number, elbow: number, lean: number, bounce: number): Pose =>
  (phase) => {
    const side = (name: string, at: number) => ({
      [`Thigh${name}`]: [-swing * Math.sin(at) - lean],
      [`Shin${name}`]: [0.1 + knee * ((1 + Math.cos(at + 0.5)) / 2) ** 2],
      [`Arm${name}`]: [swing * Math.sin(at)],
      [`Forearm${name}`]: [-elbow],
    });
    const body = { Hips: [0.93 + bounce * Math.cos(2 * phase)], Chest: [lean, 0.2 * swing * Math.sin(phase)] };
    return { ...body, ...side('L', phase), ...side('R', phase + Math.PI) };
  };

export const figure = {
  scene: createBody(),
  animations: [
    bake('Idle', 1.6, (phase) => ({ Chest: [0.03 * Math.sin(phase)], Head: [-0.04 * Math.sin(phase)] })),
    bake('Walk', 1.1, gait(0.42, 0.9, 0.3, 0.04, 0.02)),
    bake('Run', 0.66, gait(0.8, 1.9, 1.5, 0.22, -0.04)),
    bake('Wave', 1.6, (phase) => ({ ArmR: [0, 0, -2.4], ForearmR: [0, 0, -0.5 + 0.5 * Math.sin(3 * phase)] })),
  ],
};

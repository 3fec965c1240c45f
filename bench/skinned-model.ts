/** A skinned figure of 41 bones, with clips as an exporter bakes them: 30 keys a second, and only for the bones that move. */
import * as THREE from 'three';
import { seededRandom } from './harness/random.js';

export interface SkinnedModel {
  readonly scene: THREE.Object3D;
  readonly animations: THREE.AnimationClip[];
}

const KEYS_A_SECOND = 30;

/** Each clip's seconds, and the bones that it leaves at rest. */
const CLIPS: readonly [name: string, seconds: number, still: RegExp][] = [
  ['Idle', 3, /Finger|Toe|Foot/],
  ['Walking', 1.2, /^$/],
  ['Running', 0.8, /^$/],
  ['Wave', 2, /Finger.*L|Toe/],
  ['Jump', 1, /Finger/],
];

function createBones(): THREE.Bone[] {
  const bones: THREE.Bone[] = [];
  function addChain(parent: THREE.Bone | undefined, names: readonly string[]): THREE.Bone {
    return names.reduce((above, name) => {
      const bone = Object.assign(new THREE.Bone(), { name });
      bone.position.y = 0.2;
      bones.push(bone);
      above?.add(bone);
      return bone;
    }, parent) as THREE.Bone;
  }
  const chest = addChain(undefined, ['Hips', 'Spine', 'Belly', 'Ribs', 'Chest']);
  addChain(chest, ['Neck', 'Head']);
  for (const side of 'LR') {
    const named = (...names: string[]): string[] => names.map((name) => name + side);
    addChain(bones[0], named('Thigh', 'Shin', 'Foot', 'Toe'));
    const hand = addChain(chest, named('Shoulder', 'Arm', 'Forearm', 'Hand'));
    for (const finger of 'abc') addChain(hand, named(...[1, 2, 3].map((joint) => `Finger_${finger}${joint}`)));
  }
  return bones;
}

export function createSkinnedModel(): SkinnedModel {
  const random = seededRandom(11);
  const bones = createBones();
  const geometry = new THREE.BoxGeometry();
  const { count } = geometry.attributes.position;
  const forEachVertex = (values: (i: number) => number[]): number[] =>
    Array.from({ length: count }, (_, i) => values(i)).flat();
  geometry.setAttribute(
    'skinIndex',
    new THREE.Uint16BufferAttribute(
      forEachVertex((i) => [i, 0, 0, 0]),
      4,
    ),
  );
  geometry.setAttribute(
    'skinWeight',
    new THREE.Float32BufferAttribute(
      forEachVertex(() => [1, 0, 0, 0]),
      4,
    ),
  );
  const mesh = new THREE.SkinnedMesh(geometry).add(bones[0]);
  mesh.bind(new THREE.Skeleton(bones));

  const animations = CLIPS.map(([name, seconds, still]) => {
    const times = Array.from({ length: seconds * KEYS_A_SECOND + 1 }, (_, key) => key / KEYS_A_SECOND);
    function swings(): number[][] {
      const phases = [random(), random(), random()];
      return times.map((time) => phases.map((phase) => 0.4 * Math.sin(2 * Math.PI * (phase + time / seconds))));
    }
    const turns = bones
      .filter((bone) => !still.test(bone.name))
      .map((bone) => {
        const values = swings().flatMap(([x, y, z]) => new THREE.Quaternion(x, y, z, 1).normalize().toArray());
        return new THREE.QuaternionKeyframeTrack(`${bone.name}.quaternion`, times, values);
      });
    return new THREE.AnimationClip(name, -1, [
      new THREE.VectorKeyframeTrack('Hips.position', times, swings().flat()),
      ...turns,
    ]);
  });
  return { scene: new THREE.Group().add(mesh), animations };
}

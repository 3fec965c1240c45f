/** A three.js scene in `#stage`, with a road that slides by. */
import * as THREE from 'three';
import { element } from '../shared/dom.js';

const BACKGROUND = 0x080b16;
/** Frames that are further apart than this, as in a tab that has slept, count for no more. */
const LONGEST_FRAME = 100;

/** `update` gets each frame's ms, and returns the metres a second at which the ground is to pass. */
export function showOnRoad(figure: THREE.Object3D, update: (ms: number) => number): void {
  const road = new THREE.Group();
  const slab = new THREE.Mesh(
    new THREE.PlaneGeometry(2.4, 0.9).rotateX(-Math.PI / 2),
    new THREE.MeshBasicMaterial({ color: 0x1c2442 }),
  );
  for (let z = -14; z <= 6; z++) road.add(slab.clone().translateZ(z));
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(-2, 4, 3);
  const scene = new THREE.Scene().add(figure, road, sun, new THREE.HemisphereLight(0xffffff, 0x223355, 1.2));
  scene.background = new THREE.Color(BACKGROUND);
  scene.fog = new THREE.Fog(BACKGROUND, 5, 16);
  const camera = new THREE.PerspectiveCamera(35);
  camera.position.set(-3.6, 1.6, 2.9);
  camera.lookAt(0, 1, 0);

  const renderer = new THREE.WebGLRenderer({ antialias: true });
  const stage = element('stage');
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  stage.append(renderer.domElement);
  new ResizeObserver(() => {
    renderer.setSize(stage.clientWidth, stage.clientHeight);
    camera.aspect = stage.clientWidth / stage.clientHeight;
    camera.updateProjectionMatrix();
  }).observe(stage);

  let last: number | undefined;
  renderer.setAnimationLoop((now) => {
    const ms = Math.min(now - (last ?? now), LONGEST_FRAME);
    last = now;
    road.position.z = (road.position.z - (update(ms) * ms) / 1000) % 1;
    renderer.render(scene, camera);
  });
}

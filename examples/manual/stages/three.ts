import * as THREE from 'three';
import { figure } from '../../runner/figure.js';
import { text } from '../demo/drawing.js';
import { HEIGHT, type Stage, WIDTH } from '../demo/stage.js';

const LENGTH = 8000;

const camera = new THREE.PerspectiveCamera(30, WIDTH / HEIGHT);
camera.position.set(-3.4, 1.5, 2.9);
camera.lookAt(0, 1, 0);

let scene: THREE.Scene;
let renderer: THREE.WebGLRenderer | undefined;

export default {
  label: 'A 3D figure goes from standing to walking to running, and waves on the way.',
  hint: 'Click to wave.',
  length: LENGTH,
  still: 2300,
  clicks: [[1600, 240, 60]],
  setUp() {
    const sun = new THREE.DirectionalLight(0xffffff, 2);
    sun.position.set(-2, 4, 3);
    scene = new THREE.Scene().add(sun, new THREE.HemisphereLight(0xffffff, 0x223355, 1.2));
    return { gltf: figure, scene };
  },
  update({ Body, hero }, time) {
    Body.speed[hero] = 3 - 3 * Math.cos((2 * Math.PI * time) / LENGTH);
  },
  draw(pen, { Body, hero }) {
    if (!renderer) {
      renderer = new THREE.WebGLRenderer({ alpha: true });
      renderer.setSize(pen.canvas.width, pen.canvas.height);
    }
    renderer.render(scene, camera);
    pen.drawImage(renderer.domElement, 0, 0, WIDTH, HEIGHT);
    text(pen, `speed ${Body.speed[hero].toFixed(1)}`, 16, 28);
  },
} satisfies Stage;

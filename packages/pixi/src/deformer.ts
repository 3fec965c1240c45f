import type { Attribute, Buffer, Geometry, Mesh } from 'pixi.js';
import { type MorphInstance, refusal, show } from '../../ecs/src/adapter.js';
import { copyGeometry, findAttribute, isShared } from './geometry.js';

/** How one of a morph's outputs lies in a buffer, which may be interleaved or have fewer components. All in floats. */
interface Route {
  readonly output: Float32Array;
  readonly buffer: Buffer;
  readonly offset: number;
  readonly stride: number;
  readonly size: number;
  readonly outputSize: number;
}

function routeTo(
  { buffer, format, stride: strideBytes, offset = 0 }: Attribute,
  output: Float32Array,
  name: string,
): Route {
  const where = `The morph's attribute ${show(name)}`;
  if (!(buffer.data instanceof Float32Array))
    throw refusal(`${where}: the mesh's buffer`, 'a Float32Array', buffer.data, false);
  const size = Number(/x(\d)$/.exec(format ?? '')?.[1] ?? 1);
  const stride = strideBytes ? strideBytes / 4 : size;
  const vertices = buffer.data.length / stride;
  const outputSize = output.length / vertices;
  if (Number.isInteger(outputSize) && outputSize >= Math.min(size, 2) && outputSize <= 4) {
    return { output, buffer, offset: offset / 4, stride, size: Math.min(size, outputSize), outputSize };
  }
  throw new RangeError(
    `${where} has ${output.length} numbers, but its mesh has ${vertices} vertices of ${size}. Give both the same vertices.`,
  );
}

/** Shows an entity's morph on its mesh. */
export class Deformer {
  private instance: MorphInstance | undefined;
  private geometry: Geometry | undefined;
  private version = 0;
  private routes: readonly Route[] = [];
  /** The arrays that the buffers had are the game's. They go back if another mesh starts to use the buffers. */
  private readonly swaps: { buffer: Buffer; original: Buffer['data']; copy: Buffer['data'] }[] = [];

  constructor(private readonly mesh: Mesh<Geometry>) {}

  /** Throws if the morph does not fit the mesh. */
  check(instance: MorphInstance): Route[] {
    return instance.state.recipe.vertexData.attributes.flatMap((name, i) => {
      const attribute = findAttribute(this.mesh.geometry, name);
      return attribute ? [routeTo(attribute, instance.outputs[i], name)] : [];
    });
  }

  /** A morph that does not fit throws once, and then leaves the mesh alone. */
  update(instance: MorphInstance): void {
    const { mesh } = this;
    if (!mesh.geometry.attributes) return;
    if (isShared(mesh.geometry)) {
      if (mesh.geometry === this.geometry) this.restore();
      mesh.geometry = copyGeometry(mesh.geometry);
    }
    if (instance !== this.instance || mesh.geometry !== this.geometry || this.isRebuilt()) this.connect(instance);
    if (instance.version === this.version) return;
    this.version = instance.version;
    for (let i = 0; i < this.routes.length; i++) write(this.routes[i]);
  }

  private connect(instance: MorphInstance): void {
    if (this.mesh.geometry === this.geometry) this.restore();
    this.instance = instance;
    this.geometry = this.mesh.geometry;
    this.version = 0;
    this.routes = [];
    this.swaps.length = 0;
    this.routes = this.check(instance);
    for (const { buffer } of this.routes) {
      if (this.swaps.some((swap) => swap.buffer === buffer)) continue;
      const swap = { buffer, original: buffer.data, copy: buffer.data.slice() };
      this.swaps.push(swap);
      buffer.data = swap.copy;
    }
  }

  private restore(): void {
    for (const { buffer, original, copy } of this.swaps) if (buffer.data === copy) buffer.data = original;
  }

  /** A plane, for one, gives its buffers new arrays when its texture changes. */
  private isRebuilt(): boolean {
    for (let i = 0; i < this.swaps.length; i++) if (this.swaps[i].buffer.data !== this.swaps[i].copy) return true;
    return false;
  }
}

function write({ output, buffer, offset, stride, size, outputSize }: Route): void {
  const { data } = buffer;
  if (stride === outputSize && data.length === output.length) data.set(output);
  else {
    for (let from = 0, to = offset; from < output.length; from += outputSize, to += stride) {
      for (let i = 0; i < size; i++) data[to + i] = output[from + i];
    }
  }
  // This marks the geometry's bounds as stale too.
  buffer.update();
}

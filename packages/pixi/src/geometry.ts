/** Reading and copying Pixi geometries, with the game's own classes. */
import type { Attribute, Buffer, BufferOptions, Geometry, MeshGeometry } from 'pixi.js';

/** `position`, `aPosition` and glTF's `POSITION` are one name, as are `uv`, `aUV` and `TEXCOORD_0`. */
function plainName(name: string): string {
  const plain = name
    .replace(/^a(?=[A-Z])/, '')
    .replace(/(_0|s)$/, '')
    .toLowerCase();
  return plain === 'texcoord' ? 'uv' : plain;
}

export function findAttribute({ attributes }: Geometry, name: string): Attribute | undefined {
  const key = Object.hasOwn(attributes, name)
    ? name
    : Object.keys(attributes).find((other) => plainName(other) === plainName(name));
  return key === undefined ? undefined : attributes[key];
}

/** Whether another mesh uses it too. Each listens for its updates. */
export function isShared(geometry: Geometry): boolean {
  return geometry.listenerCount('update') > 1;
}

/** The class in the geometry's ancestry that defines `member`. A subclass, such as a plane's, takes other arguments. */
function classDefining<T>(geometry: Geometry, member: string): new (options: object) => T {
  let prototype = Object.getPrototypeOf(geometry);
  while (!Object.hasOwn(prototype, member)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor;
}

function copyBuffer(buffer: Buffer): Buffer {
  const BufferClass = buffer.constructor as new (options: BufferOptions) => Buffer;
  return new BufferClass({ data: buffer.data.slice(), usage: buffer.descriptor.usage });
}

/** A geometry that looks the same and shares no buffer. */
export function copyGeometry(geometry: Geometry): Geometry {
  const { attributes, indexBuffer, topology, instanceCount } = geometry;
  let copy: Geometry;
  if ('batchMode' in geometry) {
    const { positions, uvs, indices, batchMode } = geometry as MeshGeometry;
    const options = { positions: positions.slice(), uvs: uvs.slice(), indices: indices.slice(), topology };
    copy = Object.assign(new (classDefining<MeshGeometry>(geometry, 'positions'))(options), { batchMode });
  } else
    copy = new (classDefining<Geometry>(geometry, 'addAttribute'))({
      indexBuffer: indexBuffer && copyBuffer(indexBuffer),
      topology,
    });
  copy.instanceCount = instanceCount;
  // A plane or a rope builds its geometry again from its own settings, such as when its texture changes.
  for (const [key, value] of Object.entries(geometry)) if (!(key in copy)) Reflect.set(copy, key, value);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(geometry));
  for (const [name, { buffer, ...layout }] of Object.entries(attributes)) {
    if (Object.hasOwn(copy.attributes, name)) Object.assign(copy.attributes[name], layout);
    else copy.addAttribute(name, { ...layout, buffer: copyBuffer(buffer) });
  }
  return copy;
}

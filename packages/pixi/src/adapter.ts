import type { Container, Geometry, Mesh, Particle, Texture, Ticker } from 'pixi.js';
import {
  checkEntity,
  checkOptions,
  createTag,
  FadeReader,
  isRecord,
  knownEngineOf,
  Morphs,
  Removals,
  refusal,
  Tag,
  type World,
  worldRefusal,
} from '../../ecs/src/adapter.js';
import { BoundViews } from './bindings.js';
import { Deformer } from './deformer.js';
import { applyFades } from './fading.js';
import { type PixiMapping, readMapping, readTextures } from './mapping.js';
import { type Apply, PROPERTIES, type Property } from './properties.js';
import { onEachTick } from './ticking.js';

/** What one binding has for itself. */
export interface BindOptions {
  /** What its frame chooses from, in place of the mapping's. */
  readonly textures?: readonly Texture[];
}

const BIND_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['textures']);

/** Copies a world's columns to Pixi objects. It never adds, removes or destroys one: those stay the game's. */
export interface PixiAdapter {
  /**
   * Replaces the entity's earlier binding, and the object's. It lasts until
   * the entity is removed or the object destroyed.
   */
  bind(eid: number, view: Container | Particle, options?: BindOptions): void;
  /** Leaves the object as it looks. Does nothing if the entity is not bound. */
  unbind(eid: number): void;
  /** Copies the current values to every bound object. */
  sync(): void;
  /**
   * Runs `animationSystem` and `sync` on each tick, after the game's listeners, in place
   * of any earlier `attach`. Returns a function that detaches.
   */
  attach(ticker: Ticker): () => void;
  /** Detaches and unbinds everything. */
  destroy(): void;
}

// Told by shape, so that this package loads no Pixi of its own and works with the game's copy.
const isContainer = (view: unknown): view is Container => isRecord(view) && 'destroyed' in view && 'addChild' in view;
const isFromOldPixi = (view: unknown): boolean => isRecord(view) && 'transform' in view && !('groupTransform' in view);
const isMesh = (view: unknown): view is Mesh<Geometry> =>
  isRecord(view) && isRecord(view.geometry) && 'attributes' in view.geometry;
const isParticle = (view: unknown): view is Particle => isRecord(view) && 'scaleX' in view && 'anchorX' in view;

const toContainers = (property: Property): Apply<Container> => property.toContainers;
const toParticles = (property: Property): Apply<Particle> => property.toParticles;

const morphsOf = (world: World): Morphs['instances'] | undefined => knownEngineOf(world)?.find(Morphs)?.instances;

/** Makes an adapter that shows the mapped columns of `world` on the objects bound to its entities. */
export function createPixiAdapter(world: World, mapping: PixiMapping = {}): PixiAdapter {
  const removals = Removals.of('createPixiAdapter', world);
  const { host } = removals;
  const links = readMapping(host, mapping);
  const sharedTextures = readTextures('createPixiAdapter', mapping, mapping.textures);
  const alpha = links.find(({ property }) => property === PROPERTIES.alpha)?.source;
  const fades = new FadeReader(world, host, alpha?.field);
  const containers = new BoundViews<Container>();
  const particles = new BoundViews<Particle>();
  const deformers = new Map<number, Deformer>();
  let detach: (() => void) | undefined;
  let isDestroyed = false;

  function forget(eid: number): boolean {
    deformers.delete(eid);
    return containers.remove(eid) || particles.remove(eid);
  }

  const bound = new Tag(removals, createTag(), {
    entityLost: forget,
    worldLost() {
      containers.clear();
      particles.clear();
      deformers.clear();
    },
  });

  function checkUsable(call: string): void {
    if (isDestroyed) throw new Error(`${call}: this adapter has been destroyed. Make another with createPixiAdapter.`);
    if (!removals.sync()) throw worldRefusal(call, world);
  }

  function bind(eid: number, view: Container | Particle, options: BindOptions = {}): void {
    checkUsable('bind');
    checkEntity('bind', host, eid);
    if (isFromOldPixi(view))
      throw new TypeError(
        'bind: view is from Pixi 7 or older, and the adapter needs Pixi 8. Copy the columns in a system of your own.',
      );
    if (isContainer(view) ? view.destroyed : !isParticle(view)) {
      throw refusal('bind: view', 'a Pixi Container or Particle that is not destroyed', view, isContainer(view));
    }
    checkOptions('bind', 'options', options, BIND_KEYS);
    const textures = readTextures('bind', mapping, options.textures) ?? sharedTextures;
    if (containers.renew(eid, view, textures) || particles.renew(eid, view, textures)) return;
    const deformer = isMesh(view) ? new Deformer(view) : undefined;
    const morph = morphsOf(world)?.get(eid);
    if (morph) deformer?.check(morph);
    const holder = containers.holderOf(view) ?? particles.holderOf(view);
    const wasBound = forget(eid);
    if (holder !== undefined) forget(holder);
    if (deformer) deformers.set(eid, deformer);
    if (isContainer(view)) containers.add(eid, host.indexOf(eid), view, textures);
    else particles.add(eid, host.indexOf(eid), view, textures);
    if (holder !== undefined) bound.remove(holder);
    if (!wasBound) bound.add(eid);
  }

  function unbind(eid: number): void {
    removals.sync();
    if (forget(eid)) bound.remove(eid);
  }

  function sync(): void {
    if (!removals.sync()) return;
    for (let i = containers.views.length - 1; i >= 0; i--)
      if (containers.views[i].destroyed) unbind(containers.eids[i]);
    show(containers, toContainers);
    show(particles, toParticles);
    if (deformers.size > 0) deform();
  }

  function deform(): void {
    const morphs = morphsOf(world);
    for (const [eid, deformer] of deformers) {
      const morph = morphs?.get(eid);
      if (morph) deformer.update(morph);
    }
  }

  function show<View extends Container | Particle>(
    bindings: BoundViews<View>,
    applierOf: (property: Property) => Apply<View>,
  ): void {
    const { eids, indices, views, textures } = bindings;
    let alphas: Float64Array | undefined;
    for (let i = 0; i < links.length; i++) {
      const { source, property } = links[i];
      const values = source.read(eids, indices);
      applierOf(property)(views, values, textures);
      if (source === alpha) alphas = values;
    }
    if (fades.read(eids, indices) || bindings.hasHadFaded) applyFades(bindings, fades, alphas);
  }

  function attach(ticker: Ticker): () => void {
    checkUsable('attach');
    if (typeof ticker?.add !== 'function' || typeof ticker.deltaMS !== 'number') {
      throw refusal('attach: ticker', 'a Pixi Ticker, such as app.ticker', ticker, false);
    }
    detach?.();
    const stopTicking = onEachTick(ticker, world, host, sync);
    const detachThis = (): void => {
      if (detach !== detachThis) return;
      detach = undefined;
      stopTicking();
    };
    detach = detachThis;
    return detachThis;
  }

  function destroy(): void {
    detach?.();
    for (const eid of [...containers.eids, ...particles.eids]) unbind(eid);
    removals.sync();
    bound.dispose();
    isDestroyed = true;
  }

  return { bind, unbind, sync, attach, destroy };
}

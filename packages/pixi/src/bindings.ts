import type { Texture } from 'pixi.js';

/** What a fade had done to an object when its binding ended, so that a pooled one gets its own alpha back in the next. */
const leftFaded = /* @__PURE__ */ new WeakMap<object, readonly [own: number, shown: number, look: number]>();

/** Entities and their display objects, in dense parallel lists. */
export class BoundViews<View extends object> {
  readonly eids: number[] = [];
  /** Where each entity lies in the game's columns. */
  readonly indices: number[] = [];
  readonly views: View[] = [];
  /** The textures that each one's frame chooses from. */
  readonly textures: (readonly Texture[] | undefined)[] = [];
  /** Each object's alpha without its fade, and what it was last given with it: NaN if it is not faded. */
  readonly ownAlphas: number[] = [];
  readonly shownAlphas: number[] = [];
  /** The opacity that it was last faded by. */
  readonly looks: number[] = [];
  /** Whether any object has come with a fade from an earlier binding, perhaps in another world. */
  hasHadFaded = false;
  private readonly places = new Map<number, number>();
  private readonly holders = new Map<unknown, number>();

  /** The entity that an object is bound to. */
  holderOf(view: unknown): number | undefined {
    return this.holders.get(view);
  }

  add(eid: number, index: number, view: View, textures: readonly Texture[] | undefined): void {
    this.places.set(eid, this.eids.length);
    this.eids.push(eid);
    this.indices.push(index);
    this.views.push(view);
    this.textures.push(textures);
    const [own = NaN, shown = NaN, look = NaN] = leftFaded.get(view) ?? [];
    if (leftFaded.delete(view)) this.hasHadFaded = true;
    this.ownAlphas.push(own);
    this.shownAlphas.push(shown);
    this.looks.push(look);
    this.holders.set(view, eid);
  }

  /** Keeps a binding that is made again, and so what it remembers. Returns false if the entity has another object. */
  renew(eid: number, view: unknown, textures: readonly Texture[] | undefined): boolean {
    const place = this.places.get(eid);
    if (place === undefined || this.views[place] !== view) return false;
    this.textures[place] = textures;
    return true;
  }

  /** Moves the last binding into its place. Returns false if the entity had none. */
  remove(eid: number): boolean {
    const place = this.places.get(eid);
    if (place === undefined) return false;
    this.letGo(place);
    const last = this.eids.length - 1;
    this.places.set(this.eids[last], place);
    this.places.delete(eid);
    for (const list of this.lists()) {
      list[place] = list[last];
      list.pop();
    }
    return true;
  }

  clear(): void {
    for (const place of this.places.values()) this.letGo(place);
    this.places.clear();
    for (const list of this.lists()) list.length = 0;
  }

  private letGo(place: number): void {
    const view = this.views[place];
    this.holders.delete(view);
    if (!Number.isNaN(this.shownAlphas[place]))
      leftFaded.set(view, [this.ownAlphas[place], this.shownAlphas[place], this.looks[place]]);
  }

  private lists(): unknown[][] {
    return [this.eids, this.indices, this.views, this.textures, this.ownAlphas, this.shownAlphas, this.looks];
  }
}

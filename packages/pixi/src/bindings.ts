import type { Texture } from 'pixi.js';

/** Entities and their display objects, in dense parallel lists. */
export class Bindings<View> {
  readonly eids: number[] = [];
  /** Where each entity lies in the game's columns. */
  readonly indices: number[] = [];
  readonly views: View[] = [];
  /** The textures that each one's frame chooses from. */
  readonly textures: (readonly Texture[] | undefined)[] = [];
  /** Each object's alpha without its fade, and what it was last given with it: NaN if it is not faded. */
  readonly ownAlphas: number[] = [];
  readonly shownAlphas: number[] = [];
  private readonly places = new Map<number, number>();

  add(eid: number, index: number, view: View, textures: readonly Texture[] | undefined): void {
    this.places.set(eid, this.eids.length);
    this.eids.push(eid);
    this.indices.push(index);
    this.views.push(view);
    this.textures.push(textures);
    this.ownAlphas.push(NaN);
    this.shownAlphas.push(NaN);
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
    this.places.clear();
    for (const list of this.lists()) list.length = 0;
  }

  private lists(): unknown[][] {
    return [this.eids, this.indices, this.views, this.textures, this.ownAlphas, this.shownAlphas];
  }
}

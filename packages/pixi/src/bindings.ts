/** Entities and their display objects, in dense parallel lists. */
export class Bindings<View> {
  readonly eids: number[] = [];
  /** Where each entity lies in the game's columns. */
  readonly indices: number[] = [];
  readonly views: View[] = [];
  private readonly places = new Map<number, number>();

  add(eid: number, index: number, view: View): void {
    this.places.set(eid, this.eids.length);
    this.eids.push(eid);
    this.indices.push(index);
    this.views.push(view);
  }

  /** Moves the last binding into its place. Returns false if the entity had none. */
  remove(eid: number): boolean {
    const place = this.places.get(eid);
    if (place === undefined) return false;
    const last = this.eids.length - 1;
    this.places.set(this.eids[last], place);
    this.places.delete(eid);
    for (const list of [this.eids, this.indices, this.views] as unknown[][]) {
      list[place] = list[last];
      list.pop();
    }
    return true;
  }

  clear(): void {
    this.places.clear();
    this.eids.length = 0;
    this.indices.length = 0;
    this.views.length = 0;
  }
}

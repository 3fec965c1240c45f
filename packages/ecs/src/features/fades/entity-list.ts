import { IntList } from '../../support/int-list.js';

/** For a shorter run of neighbours, a loop is quicker than a call of `fill`. */
const SHORTEST_RUN = 32;

/** Entities that are all to get one value. */
export class EntityList {
  /** Each run of neighbours is a first id, and the one after its last. */
  readonly runs: IntList = new IntList();
  readonly loose: IntList = new IntList();
  /** The run that is being added to. */
  private first = 0;
  private end = 0;

  clear(): void {
    this.runs.length = this.loose.length = 0;
  }

  /** Follow the last with `finish`. */
  add(eid: number): void {
    if (eid !== this.end) {
      this.finish();
      this.first = eid;
    }
    this.end = eid + 1;
  }

  finish(): void {
    const { first, end } = this;
    if (end - first < SHORTEST_RUN) for (let eid = first; eid < end; eid++) this.loose.push(eid);
    else {
      this.runs.push(first);
      this.runs.push(end);
    }
    this.first = this.end = 0;
  }
}

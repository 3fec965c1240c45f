import { Table } from '../../support/table.js';
import { LINKED } from './flags.js';
import { ENTITY, type Records } from './records.js';

const ROOT = 0;
/** A ring through a root and its members, in the order in which they were added. */
const NEXT = 1;
const PREVIOUS = 2;
const CHANGED_ENTITY = 3;
/** The one float. */
const ORDER = 2;
const WIDTH = 3;

/**
 * Which records make up each animation. Most are one record, the root, and have no entry here. The others add:
 *
 * - members, each with a row that runs on a copy of the root's clock;
 * - stand-ins, which have no row. One lies in the list of another entity that the animation changes, to hear of its removal.
 */
export class Members {
  readonly table: Table = new Table(WIDTH);

  constructor(private readonly records: Records) {}

  rootOf(id: number): number {
    return this.records.has(id, LINKED) ? this.table.get(id, ROOT) : id;
  }

  /** The animation's row after `id`, starting from the root, or 0 after the last. */
  nextRow(root: number, id: number): number {
    const next = this.records.has(root, LINKED) ? this.table.get(id, NEXT) : root;
    return next === root ? 0 : next;
  }

  /** Settles ties between the rows of one animation, lowest first. */
  orderOf(id: number): number {
    return this.records.has(id, LINKED) ? this.table.getFloat(id, ORDER) : 0;
  }

  /** The entity whose columns the row writes. */
  entityOf(id: number): number {
    return this.records.has(id, LINKED) ? this.table.get(id, CHANGED_ENTITY) : this.records.get(id, ENTITY);
  }

  /** Makes the entry for a stand-in, or for a root, which is its own `root`. */
  link(id: number, root: number, order = 0, eid: number = this.records.get(id, ENTITY)): void {
    const { table } = this;
    this.records.change(id, LINKED, 0);
    table.reserve(id);
    table.set(id, ROOT, root);
    table.set(id, NEXT, id);
    table.set(id, PREVIOUS, id);
    table.setFloat(id, ORDER, order);
    table.set(id, CHANGED_ENTITY, eid);
  }

  /** The root must have been linked. */
  add(member: number, root: number, order: number): void {
    const { table } = this;
    this.link(member, root, order);
    const last = table.get(root, PREVIOUS);
    table.set(last, NEXT, member);
    table.set(root, PREVIOUS, member);
    table.set(member, PREVIOUS, last);
    table.set(member, NEXT, root);
  }

  remove(member: number): void {
    const { table } = this;
    table.set(table.get(member, PREVIOUS), NEXT, table.get(member, NEXT));
    table.set(table.get(member, NEXT), PREVIOUS, table.get(member, PREVIOUS));
  }

  setOrder(id: number, order: number): void {
    this.table.setFloat(id, ORDER, order);
  }
}

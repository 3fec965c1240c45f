/** Saves and restores a world's fade groups. */
import { Visibility } from '../visibility/component.js';
import { type Group, OWN } from '../visibility/group.js';
import type { Stage } from '../visibility/stage.js';
import type { TagChanges } from './tags.js';
import { Tape } from './tape.js';

const NOT_OF_GROUP = ['waiters'];

function keepGroup(tape: Tape, group: Group): void {
  tape.keep(group, NOT_OF_GROUP);
  tape.keep(group.fades);
  tape.keep(group.items);
  if (group.settings.transitions) tape.keep(group.settings.transitions);
}

/**
 * The groups of a world that has snapshots. A world does not otherwise know its empty groups, so that a game
 * can just drop them. Each is enrolled before it first changes, with a record of how earlier snapshots would have found it.
 */
export class GroupRegister {
  readonly groups: Set<Group> = new Set();
  private readonly origins = new WeakMap<Group, Tape>();
  /** Those from before the first snapshot. Some snapshot may lack them, so they stay enrolled even when destroyed. */
  private readonly elders = new WeakSet<Group>();

  constructor(readonly stage: Stage) {
    for (const layer of stage.moving) this.enrol(layer as Group, false);
    for (const { layers } of stage.actors.values()) for (const layer of layers) this.enrol(layer as Group, false);
    stage.witness = (layer, isNew) => this.enrol(layer as Group, isNew);
  }

  dropDestroyed(): void {
    for (const group of this.groups) if (group.isDestroyed && !this.elders.has(group)) this.groups.delete(group);
  }

  rewindToOrigin(group: Group): void {
    this.origins.get(group)?.play();
  }

  private enrol(group: Group, isNew: boolean): void {
    if (this.origins.has(group)) return;
    const origin = new Tape();
    keepGroup(origin, group);
    this.origins.set(group, origin);
    this.groups.add(group);
    if (!isNew) this.elders.add(group);
  }
}

export class SavedFades {
  private readonly tape = new Tape();
  private readonly groups = new Set<Group>();
  /** Three numbers for each entity: its index, and what `Visibility` holds there. */
  private readonly looks: number[] = [];

  save(register: GroupRegister): void {
    const { tape, groups, looks } = this;
    const { stage } = register;
    register.dropDestroyed();
    tape.rewind();
    tape.keep(stage);
    if (groups.size > 0) groups.clear();
    for (const group of register.groups) {
      groups.add(group);
      keepGroup(tape, group);
    }
    let count = 0;
    for (const actor of stage.actors.values()) {
      tape.keepValue(actor, 'layers');
      tape.keepValue(actor, 'output');
      looks[count++] = actor.index;
      looks[count++] = Visibility.opacity[actor.index] ?? 0;
      looks[count++] = Visibility.visible[actor.index] ?? 0;
    }
    looks.length = count;
    tape.trim();
  }

  /** Notes in `tags` what the entities need. It runs none of the game's code. */
  restore(register: GroupRegister, tags: TagChanges): void {
    const { stage } = register;
    const awaitAgain = [...register.groups].flatMap(takeWaiters);
    const former = [...stage.actors.keys()];
    for (const group of register.groups) if (!this.groups.has(group)) register.rewindToOrigin(group);
    for (const group of this.groups) register.groups.add(group);
    this.tape.play();

    const { looks } = this;
    let at = 0;
    for (const [eid, { output }] of stage.actors) {
      tags.need(eid);
      // The game's own columns are the game's to restore, and `Visibility` there may be another world's.
      if (!tags.missing.has(eid)) {
        if (output.opacity.field.root === Visibility) Visibility.opacity[looks[at]] = looks[at + 1];
        if (output.visible.field.root === Visibility) Visibility.visible[looks[at]] = looks[at + 2];
      }
      at += 3;
    }
    for (const eid of former) if (!stage.actors.has(eid)) tags.shed(eid);
    for (const each of awaitAgain) each();
  }
}

/** Takes a group's promises. Each function that it returns puts one back, if its fade still goes the same way. */
function takeWaiters(group: Group): (() => void)[] {
  const goalAt = (place: number): boolean => group.fades.goalOf(group.fadeOf(place));
  return [...group.waiters].map(([place, waiter]) => {
    const [eid, goal] = [group.items.eids[place], goalAt(place)];
    group.waiters.delete(place);
    return () => {
      const now = place === OWN ? OWN : group.items.places.get(eid);
      if (now === undefined || goalAt(now) !== goal) waiter.resolve(false);
      else void group.finished(now).then(waiter.resolve);
    };
  });
}

/** Saves and restores a world's fade groups. */
import { Visibility } from '../../components/visibility.js';
import type { FadeController } from '../fades/controller.js';
import { OWN } from '../fades/fades.js';
import type { FadeRegistry } from '../fades/registry.js';
import { Recording } from './recording.js';
import type { TagChanges } from './tags.js';

/**
 * The groups of a world that has snapshots. A world does not otherwise know its empty groups, so that a game
 * can just drop them. Each is enrolled before it first changes, with a record of how earlier snapshots would have found it.
 */
export class KnownFadeGroups {
  readonly groups: Set<FadeController> = new Set();
  private readonly origins = new WeakMap<FadeController, Recording>();
  /**
   * The groups that were made before the first snapshot. They stay known even when destroyed, since any snapshot may
   * bring them back.
   */
  private readonly elders = new WeakSet<FadeController>();

  constructor(readonly registry: FadeRegistry) {
    for (const group of registry.moving) this.enrol(group as FadeController, false);
    for (const { groups } of [...registry.entities.values(), ...registry.objects.values()])
      for (const group of groups) this.enrol(group as FadeController, false);
    registry.onTouch = (group, isNew) => this.enrol(group as FadeController, isNew);
  }

  dropDestroyed(): void {
    for (const group of this.groups) if (group.isDestroyed && !this.elders.has(group)) this.groups.delete(group);
  }

  rewindToOrigin(group: FadeController): void {
    this.origins.get(group)?.play();
  }

  private enrol(group: FadeController, isNew: boolean): void {
    if (this.origins.has(group)) return;
    const origin = new Recording();
    group.save(origin);
    this.origins.set(group, origin);
    this.groups.add(group);
    if (!isNew) this.elders.add(group);
  }
}

export class SavedFades {
  private readonly recording = new Recording();
  private readonly groups = new Set<FadeController>();
  /** Three numbers for each entity: its index, and what `Visibility` holds there. */
  private readonly looks: number[] = [];

  save(known: KnownFadeGroups): void {
    const { recording, groups, looks } = this;
    const { registry } = known;
    known.dropDestroyed();
    recording.rewind();
    registry.saveItems(recording);
    if (groups.size > 0) groups.clear();
    for (const group of known.groups) {
      groups.add(group);
      group.save(recording);
    }
    let count = 0;
    for (const eid of registry.entities.keys()) {
      const index = registry.engine.host.indexOf(eid);
      looks[count++] = index;
      looks[count++] = Visibility.opacity[index] ?? 0;
      looks[count++] = Visibility.visible[index] ?? 0;
    }
    looks.length = count;
    recording.trim();
  }

  /** Notes in `tags` what the entities need. It runs none of the game's code. */
  restore(known: KnownFadeGroups, tags: TagChanges): void {
    const { registry } = known;
    const awaitAgain = [...known.groups].flatMap(takeWaiters);
    const former = [...registry.entities.keys()];
    for (const group of known.groups) if (!this.groups.has(group)) known.rewindToOrigin(group);
    for (const group of this.groups) known.groups.add(group);
    this.recording.play();
    registry.sharingVersion++;

    const { looks } = this;
    let at = 0;
    for (const [eid, { output }] of registry.entities) {
      tags.need(eid);
      // The game's own columns are the game's to restore, and `Visibility` there may be another world's.
      if (!tags.missing.has(eid)) {
        if (output.opacity.field.root === Visibility) Visibility.opacity[looks[at]] = looks[at + 1];
        if (output.visible.field.root === Visibility) Visibility.visible[looks[at]] = looks[at + 2];
      }
      at += 3;
    }
    for (const eid of former) if (!registry.entities.has(eid)) tags.shed(eid);
    for (const each of awaitAgain) each();
  }
}

/** Takes a group's promises. Each function that it returns puts one back, if its fade still goes the same way. */
function takeWaiters(group: FadeController): (() => void)[] {
  const goalAt = (place: number): boolean => group.fades.goalOf(group.fadeOf(place));
  return [...group.announcer.waiters].map(([place, waiter]) => {
    const [item, goal] = [group.items.at(place), goalAt(place)];
    group.announcer.waiters.delete(place);
    return () => {
      const now = place === OWN ? OWN : group.items.places.get(item);
      if (now === undefined || goalAt(now) !== goal) waiter.resolve(false);
      else void group.finished(now).then(waiter.resolve);
    };
  });
}

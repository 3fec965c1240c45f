import type { Objects } from '../../bind/targets/objects.js';
import type { Entities } from '../../storage/records/entities.js';
import type { Handles } from '../../storage/records/handles.js';
import type { IntList } from '../../support/int-list.js';
import type { Plugins } from '../engine/plugin.js';
import type { CallbackTable } from '../events/callbacks.js';
import type { Completions } from '../events/completions.js';
import type { ScheduleParts } from './scheduler.js';

/** What starting and ending animations needs of a world. */
export interface RunParts extends ScheduleParts {
  readonly handles: Handles;
  readonly entities: Entities;
  readonly objects: Objects;
  readonly callbacks: CallbackTable;
  readonly completions: Completions | undefined;
  readonly plugins: Plugins;

  /** The animations that have an `onUpdate`, oldest first. */
  readonly updating: IntList;
  /** Ended animations whose records are not free yet. */
  readonly retired: IntList;
  /** Animations that cannot go on, and are to be cancelled once no part of them is being worked on. */
  readonly failed: IntList;
  /** Entities lost while rows were being written, each followed by 1 if it was removed. */
  readonly lost: IntList;
}

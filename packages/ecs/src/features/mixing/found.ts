import type { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { presentValue } from '../../core/tracks/places.js';
import { FIELD } from '../../kernel/layout.js';
import type { SavedState } from '../../support/saved-state.js';
import { Table } from '../../support/table.js';

/** The most fields that a plain row can have and still be remembered. */
export const MOST_FOUND = 4;
/** After the handle of the animation that they are for. */
const VALUES = 1;

/**
 * What the columns held before a clip that has its own start values, for a weight to mix it over. Any other row keeps that
 * itself. A plain one has no room, and is to stay as small as it is.
 */
export class FoundValues implements Plugin {
  private readonly table = new Table(VALUES + MOST_FOUND);

  constructor(private readonly engine: Engine) {}

  /** Reads the columns for a track that is about to start. Follow it with `assign`. */
  read(eid: number, track: Track): void {
    this.table.reserve(0);
    for (let field = 0; field < track.shape.fields.length; field++)
      this.table.setFloat(0, VALUES + field, presentValue(this.engine.host, eid, track, field));
  }

  assign(id: number): void {
    const { table } = this;
    table.reserve(id);
    table.setFloat(id, 0, this.engine.handles.of(id));
    for (let field = VALUES; field < table.width; field++) table.setFloat(id, field, table.getFloat(0, field));
  }

  /** Gives them to the row, which has the full timing by now. */
  recall(id: number): void {
    const { table } = this;
    const { rows, handles } = this.engine;
    if (id >= table.end || table.getFloat(id, 0) !== handles.of(id)) return;
    const { starts, priors } = rows.batchOf(id);
    for (let field = 0; field < starts.length; field++)
      rows.set(id, priors + FIELD * field, table.getFloat(id, VALUES + field));
    table.setFloat(id, 0, 0);
  }

  save(saved: SavedState): void {
    this.table.save(saved);
  }
}

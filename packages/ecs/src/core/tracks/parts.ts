import type { Host, World } from '../../bind/bitecs/host.js';
import type { Writer } from '../../compositor/writer.js';
import type { RunParts } from '../runs/parts.js';

/** What tracks need of a world, beyond what starts and ends any animation. */
export interface TrackParts extends RunParts {
  readonly world: World;
  readonly host: Host;
  readonly writer: Writer;
}

/** The one place that imports bitECS. A namespace import lets one build serve both versions. */

import * as bitecs from 'bitecs';
import { numberRefusal, refusal } from '../../support/input.js';
import { type Bitecs03, createTag03, host03 } from './bitecs03.js';
import { type Bitecs04, Host04 } from './bitecs04.js';
import type { Host, World } from './host.js';
import { behavesAsKnown, hasKnownFields } from './internals04.js';

/** Taking the module as a value stops bundlers from warning about the exports that one version lacks. */
function asOldApi(api: object): Bitecs03 | undefined {
  return 'defineComponent' in api ? (api as Bitecs03) : undefined;
}

/** A component with no data. */
export function createTag(): object {
  const old = asOldApi(bitecs);
  return old ? createTag03(old) : {};
}

const ONE_BITECS =
  'Check `npm ls bitecs`, and load bitecs and bitween in the same way: both with import, or both with require.';

export function worldRefusal(call: string, world: unknown): Error {
  const fix = `It may have been deleted, or made by a second copy or version of bitECS. ${ONE_BITECS}`;
  return refusal(`${call}: world`, "a world from bitECS's createWorld()", world, false, fix);
}

/** Whether bitECS 0.4 has passed `behavesAsKnown`, which depends on no world. */
let isKnown04 = false;

function connect03(call: string, api: Bitecs03, world: World): Host {
  if (!api.entityExists)
    throw new Error(
      `${call}: this bitECS is older than 0.3.37, which bitween needs. Install bitecs@0.3.40, which has the same API.`,
    );
  const host = host03(api, world);
  if (!host.components()) throw worldRefusal(call, world);
  try {
    // Each copy of 0.3 has symbols of its own, and finds nothing in another's world.
    host.exists(0);
  } catch {
    throw new Error(
      `${call}: there are two copies of bitECS, and this world is from the one that bitween has not loaded. ${ONE_BITECS}`,
    );
  }
  return host;
}

function connect04(call: string, api: Bitecs04, world: World): Host {
  const context = (world as bitecs.InternalWorld)[api.$internal];
  if (!context) throw worldRefusal(call, world);
  isKnown04 ||= behavesAsKnown(api, (spare) => new Host04(api, spare));
  if (isKnown04 && hasKnownFields(context)) return new Host04(api, world);
  throw new Error(
    `${call}: this bitECS world's internals are not those of 0.4.0, which bitween reads. Update bitween, or install bitecs@0.4.0.`,
  );
}

export function connect(call: string, world: World): Host {
  if (typeof world !== 'object' || world === null) throw worldRefusal(call, world);
  const old = asOldApi(bitecs);
  return old ? connect03(call, old, world) : connect04(call, bitecs, world);
}

export function checkEntityId(call: string, eid: unknown, argument = 'eid'): number {
  if (Number.isInteger(eid)) return eid as number;
  throw numberRefusal(`${call}: ${argument}`, 'an id from addEntity()', eid);
}

export function checkEntity(call: string, host: Host, eid: number, argument = 'eid'): void {
  if (host.exists(checkEntityId(call, eid, argument))) return;
  const fix = 'It was removed, or it belongs to another world.';
  throw refusal(`${call}: ${argument}`, 'an entity that exists in this world', eid, true, fix);
}

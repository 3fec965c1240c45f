// Also on: bitecs-0.3
/** bitECS's own add-ons, with tweens running. */
import * as bitecs from 'bitecs';
import { animationCount, createFadeGroup, isAlive, Tween, tween, tweenSystem } from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings, isOldBitecs } from '../support/game.js';

describe.runIf(isOldBitecs)('bitECS 0.3', () => {
  test('a serializer of changes sends what a tween has written, and no more', () => {
    const Position = bitecs.defineComponent({ x: bitecs.Types.f32 }, 8);
    const { world, spawn, step } = createGame();
    const [moving] = [spawn(Position), spawn(Position)];
    const query = bitecs.defineQuery([bitecs.Changed(Position)]);
    query(world);
    tween(world, moving, Position, { to: { x: 8 }, duration: 100 });
    step(25);
    const changed = [...query(world)];
    expect(changed).toEqual([moving]);
    const receiver = bitecs.createWorld();
    const packet = bitecs.defineSerializer([Position], 1024)(changed);
    const [copy] = bitecs.defineDeserializer([Position])(receiver, packet, bitecs.DESERIALIZE_MODE.MAP);
    expect([copy === moving, Position.x[copy], animationCount(receiver)]).toEqual([false, 2, 0]);
  });
});

describe.skipIf(isOldBitecs)('bitECS 0.4', () => {
  // By a variable, since 0.3 has no such entries to resolve.
  const load = (entry) => import(/* @vite-ignore */ `bitecs/${entry}`);

  test('a snapshot carries the values, and the copy has no animation even if it is sent the tag', async () => {
    const { createSnapshotDeserializer, createSnapshotSerializer } = await load('serialization');
    const [sender, receiver] = [createGame(), createGame()];
    tween(sender.world, sender.eid, sender.Position, { to: { x: 8 }, duration: 100 });
    createFadeGroup(sender.world).add(sender.eid);
    sender.step(25);
    const packet = createSnapshotSerializer(sender.world, [sender.Position, Tween])();
    const copy = createSnapshotDeserializer(receiver.world, [receiver.Position, Tween])(packet).get(sender.eid);
    receiver.step(25);
    expect([receiver.x[copy], receiver.has(copy, Tween), animationCount(receiver.world)]).toEqual([2, true, 0]);
    tween(receiver.world, copy, receiver.x, { to: 4, duration: 10 });
    receiver.step(10);
    expect([receiver.x[copy], receiver.has(copy, Tween)]).toEqual([4, false]);
  });

  test('values stream to a client, and a removal that it is sent cancels its own tweens', async () => {
    const net = await load('serialization');
    const [server, client] = [createGame(), createGame()];
    const Networked = {};
    const ids = new Map();
    const sendShape = net.createObserverSerializer(server.world, Networked, [server.Position]);
    const takeShape = net.createObserverDeserializer(client.world, Networked, [client.Position]);
    const eid = server.spawn(Networked);
    tween(server.world, eid, server.Position, { to: { x: 8 }, duration: 100 });
    server.step(50);
    takeShape(sendShape(), ids);
    net.createSoADeserializer([client.Position])(net.createSoASerializer([server.Position])([eid]), ids);
    expect(client.x[ids.get(eid)]).toBe(4);

    const log = [];
    tween(client.world, ids.get(eid), client.y, { to: 1, ...endings(log) });
    server.kill(eid);
    takeShape(sendShape(), ids);
    client.step(1000);
    expect(log).toEqual(['onCancel']);
  });

  test('bitecs/legacy: its components are targets, and its queries see Tween come and go', async () => {
    const { addComponent, defineComponent, defineQuery, enterQuery, exitQuery, removeComponent, Types } =
      await load('legacy');
    const Body = defineComponent({ x: Types.f32, level: Types.ui8 }, 16);
    const world = bitecs.createWorld();
    const eid = bitecs.addEntity(world);
    addComponent(world, Body, eid);
    const animated = defineQuery([Body, Tween]);
    const [entered, left] = [enterQuery(animated), exitQuery(animated)];
    for (const query of [entered, left]) query(world);

    const handle = tween(world, eid, Body, { to: { x: 8, level: 999 }, duration: 100 });
    tweenSystem(world, 50);
    expect([Body.x[eid], Body.level[eid], [...entered(world)]]).toEqual([4, 255, [eid]]);
    removeComponent(world, Tween, eid);
    tweenSystem(world, 50);
    expect([Body.x[eid], isAlive(world, handle), [...left(world)]]).toEqual([4, false, [eid]]);
  });
});

import { addComponent, addEntity, createWorld, removeEntity } from 'bitecs';
import {
  call,
  createFadeGroup,
  type FadeGroup,
  play,
  sequence,
  setChannelScale,
  track,
  tween,
  Visibility,
  wait,
} from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import type { Container } from 'pixi.js';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { drawCard, drawPanel, drawPill, drawUnderline, TABS } from './widgets.js';

const world = createWorld();
const Position = { x: [] as number[], y: [] as number[] };
const objects = new Map<number, Container>();

const { app, scene } = await createStage(760, 600);
const view = createPixiAdapter(world, { position: Position });
view.attach(app.ticker);

/** An entity for `object`. It shows only while all of `groups` show it. */
function place(object: Container, x: number, y: number, ...groups: FadeGroup[]): number {
  const eid = addEntity(world);
  addComponent(world, eid, Position);
  Position.x[eid] = x;
  Position.y[eid] = y;
  for (const group of groups) group.add(eid);
  view.bind(eid, scene.addChild(object));
  objects.set(eid, object);
  return eid;
}

function onTap(object: Container, act: () => void): Container {
  return Object.assign(object, { eventMode: 'static', cursor: 'pointer' }).on('pointertap', act);
}

// Toasts fade in one by one, and remove themselves.
const toasts = createFadeGroup(world, {
  channel: 'menu',
  onHiddenAndRemoved(_world, eid) {
    objects.get(eid)?.destroy({ children: true });
    objects.delete(eid);
    removeEntity(world, eid);
  },
});

function toast(words: string): void {
  for (const [i, eid] of toasts.items().reverse().entries()) {
    tween(world, eid, Position, { to: { y: 240 - 44 * (i + 1) }, ease: 'outCubic', channel: 'menu' });
  }
  const eid = place(drawPill(words, 220, 0xe9edf9, 0x141a38), 0, 240, toasts);
  toasts.showItem(eid);
  play(world, eid, sequence([wait(1600), call(() => toasts.hideAndRemoveItem(eid))]), { channel: 'menu' });
}

// Everything else is in the panel. A card is also in its tab's page, and a button in its card's hover group too.
const panel = createFadeGroup(world, {
  channel: 'menu',
  onStateChange(_world, state) {
    element('state').textContent = state;
  },
});
const backdrop = place(drawPanel(), 0, 0, panel);
const slideUp = (eid: number) => track(Position, { from: { y: Position.y[eid] + 24 }, ease: 'outCubic' });
const groups = [panel];

let pointedAt: FadeGroup | undefined;
function pointAt(hover: FadeGroup | undefined): void {
  pointedAt?.hide();
  hover?.show();
  pointedAt = hover;
}

const tabs = Object.entries(TABS).map(([title, names], tab) => {
  const page = createFadeGroup(world, { channel: 'menu', stagger: 35, transition: slideUp });
  const underline = createFadeGroup(world, { channel: 'menu' });
  const x = 150 * (tab - 1);
  place(
    onTap(drawPill(title, 130, 0x141a38, 0xe9edf9), () => choose(tab)),
    x,
    -175,
    panel,
  );
  place(drawUnderline(), x, -175, panel, underline);

  for (const [i, name] of names.entries()) {
    const [cardX, cardY] = [150 * (i % 4) - 225, 150 * Math.floor(i / 4) - 50];
    const card = drawCard(name, tab, i);
    const button = onTap(drawPill('Use', 84, 0x5ee6d0, 0x141a38), () => toast(`${name} used`));
    const hover = createFadeGroup(world, { channel: 'menu', duration: 150 });
    place(card, cardX, cardY, panel, page);
    place(button, cardX, cardY + 44, panel, underline, hover);
    card.eventMode = 'static';
    for (const part of [card, button]) {
      part.on('pointerover', () => pointAt(hover));
      // A finger leaves as soon as it has tapped.
      part.on('pointerout', ({ pointerType }) => pointerType === 'mouse' && pointAt(undefined));
    }
  }
  groups.push(page, underline);
  return [page, underline];
});

function choose(chosen: number): void {
  for (const [tab, parts] of tabs.entries()) for (const part of parts) part.setVisible(tab === chosen);
}

element('toggle').addEventListener('click', () => panel.setVisible(!panel.isVisible()));
onInput('duration', (ms) => {
  for (const group of groups) group.setDuration(Number(ms));
  element('duration-value').textContent = `${ms} ms`;
});
onInput('speed', (speed) => {
  setChannelScale(world, 'menu', Number(speed));
  element('speed-value').textContent = `${speed}×`;
});
app.ticker.add(() => {
  element('opacity').textContent = Visibility.opacity[backdrop].toFixed(2);
  element('toasts').textContent = `${toasts.items().length}`;
});
panel.show();
choose(0);
offerInspector(world, { Position });

import { addComponents, addEntity, createWorld } from 'bitecs';
import { animationCount, type Clip, NO_ENTITY, play, stopAll, wait } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { Rectangle } from 'pixi.js';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { drawFigure } from './figure.js';
import { dance, Joint, Position, walk } from './moves.js';

const [COLUMNS, ROWS] = [10, 5];

const world = createWorld();
const { app, scene } = await createStage(800, 620);
const view = createPixiAdapter(world, { position: Position, rotation: [Joint, 'angle'] });
view.attach(app.ticker);

interface Person {
  /** The entity for each role in the clips. */
  readonly cast: Record<string, number>;
  readonly column: number;
  clip: Clip;
}

let crossFade = 0;
function change(person: Person, clip: Clip): void {
  person.clip = clip;
  play(world, person.cast.hips, clip, { slot: 'body', crossFade, cast: person.cast });
}

const people = Array.from({ length: COLUMNS * ROWS }, (_, i) => {
  const [column, row] = [i % COLUMNS, Math.floor(i / COLUMNS)];
  const { figure, parts } = drawFigure((170 + 19 * column + 11 * row) % 360);
  const person: Person = { cast: {}, column, clip: walk };
  for (const [role, part] of Object.entries(parts)) {
    const eid = addEntity(world);
    addComponents(world, eid, Joint, Position);
    Position.y[eid] = part.y;
    view.bind(eid, part);
    person.cast[role] = eid;
  }
  scene.addChild(figure).position.set(74 * (column - 4.75 + (row % 2) / 2), 112 * row - 170);
  Object.assign(figure, { eventMode: 'static', cursor: 'pointer', hitArea: new Rectangle(-30, -95, 60, 100) });
  figure.on('pointertap', () => change(person, person.clip === walk ? dance : walk));
  change(person, walk);
  return person;
});

/** Has everyone change to a clip, from left to right. */
function sendWave(clip: Clip): void {
  stopAll(world, NO_ENTITY);
  for (const person of people)
    play(world, NO_ENTITY, wait(200 * person.column), { onComplete: () => change(person, clip) });
}

element('walk').addEventListener('click', () => sendWave(walk));
element('dance').addEventListener('click', () => sendWave(dance));
onInput('fade', (ms) => {
  crossFade = Number(ms);
  element('fade-value').textContent = `${ms} ms`;
});
for (const person of people) if (person.column >= COLUMNS / 2) change(person, dance);

element('figures').textContent = `${people.length}`;
app.ticker.add(() => {
  element('dancing').textContent = `${people.filter(({ clip }) => clip === dance).length}`;
  element('playing').textContent = `${animationCount(world)}`;
});
offerInspector(world, { Joint, Position });

import { addComponent, addEntity, createWorld } from 'bitecs';
import { tween } from 'bitween';
import { type BuiltInEasing, easing, plotEasing } from 'bitween/easing';
import { createPixiAdapter } from 'bitween/pixi';
import { Graphics, Sprite } from 'pixi.js';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { CATALOGUE } from './catalogue.js';
import { createEditor } from './editor.js';
import { showLine } from './line.js';
import { showSliders } from './sliders.js';

const REACH = 250;

const world = createWorld();
const Position = { x: new Float32Array(2), y: new Float32Array(2) };
const ball = addEntity(world);
addComponent(world, ball, Position);

const { app, scene } = await createStage(980, 130);
const ticks = scene.addChild(new Graphics());
const texture = app.renderer.generateTexture({ target: new Graphics().circle(0, 0, 22).fill(0x5ee6d0), resolution: 3 });
const view = createPixiAdapter(world, { position: Position });
view.bind(ball, scene.addChild(new Sprite({ texture, anchor: 0.5 })));
view.attach(app.ticker);

function follow(ease: BuiltInEasing): void {
  // The new tween takes x from the old one, so there is nothing to stop.
  tween(world, ball, [Position, 'x'], {
    from: -REACH,
    to: REACH,
    duration: 1600,
    ease,
    loops: Infinity,
    loopDelay: 500,
  });

  // Marks at equal times: they crowd where the ball is slow.
  ticks.clear();
  for (let i = 0; i <= 32; i++) ticks.circle(REACH * (2 * ease(i / 32) - 1), 0, 3).fill(0x343e66);
  showLine(ease);
  showInEditor(ease);
}

function choose(curve: BuiltInEasing): void {
  for (const [i, button] of buttons.entries()) button.ariaPressed = `${CATALOGUE[i].spec.type === curve.spec.type}`;
  showSliders(curve.spec, follow);
  follow(curve);
}

const showInEditor = createEditor(choose);
const buttons = CATALOGUE.map((curve) => {
  const button = Object.assign(document.createElement('button'), {
    name: curve.spec.type,
    innerHTML: plotEasing(curve),
  });
  button.addEventListener('click', () => choose(curve));
  return button;
});
element('curves').append(...buttons);
choose(easing('outElastic'));
offerInspector(world, { Position });

import { addEntity, createWorld } from 'bitecs';
import { addMorph, defineMorph, tween } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { Graphics } from 'pixi.js';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { createFanMesh, drawFeatures, FIGURES, toPositions } from './outlines.js';

const { app, scene } = await createStage(860, 480);
const world = createWorld();
const view = createPixiAdapter(world);
view.attach(app.ticker);

// A face with free weights: a column for each expression.
const neutral = drawFeatures({});
const expressions = ['smile', 'surprise', 'anger', 'wink'];
const face = defineMorph({
  base: { position: neutral },
  targets: Object.fromEntries(expressions.map((name) => [name, { position: drawFeatures({ [name]: 1 }) }])),
  method: 'normalized',
});
const head = addEntity(world);
addMorph(world, head, face);
scene.addChild(new Graphics().circle(-210, 0, 170).fill(0xffc857));
view.bind(head, Object.assign(scene.addChild(createFanMesh(neutral, 0x2a1c3d)), { x: -210 }));

for (const name of expressions) {
  const label = element('expressions').appendChild(document.createElement('label'));
  const range = { id: name, type: 'range', min: '0', max: '1', step: '0.01', value: name === 'smile' ? '0.8' : '0' };
  label.append(name, Object.assign(document.createElement('input'), range));
  onInput(name, (value) =>
    tween(world, head, face.weights[name], { to: Number(value), duration: 200, ease: 'outCubic' }),
  );
}

// A shape with keys: each outline sits at its own place along the playhead.
const outlines = Object.values(FIGURES).map((outline) => ({ position: toPositions([outline]) }));
const shape = defineMorph({
  base: outlines[0],
  targets: outlines,
  method: 'blend',
  keys: { positions: outlines.map((_, i) => i), ease: 'inOutQuart' },
});
const blob = addEntity(world);
addMorph(world, blob, shape);
view.bind(blob, Object.assign(scene.addChild(createFanMesh(outlines[0].position, 0x5ee6d0)), { x: 210 }));
tween(world, blob, shape, { to: { playhead: outlines.length - 1 }, duration: 6000, loops: Infinity, yoyo: true });

app.ticker.add(() => {
  element('playhead').textContent = shape.playhead[blob].toFixed(2);
});
offerInspector(world, { face: face.weights, playhead: shape.playhead });

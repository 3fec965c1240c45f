import { getAllEntities, pipe } from 'bitecs';
import { Container } from 'pixi.js';
import { listenForControls } from '../shared/controls.js';
import { createStage, element, showNavigation } from '../shared/page.js';
import { HEIGHT, WIDTH } from './components.js';
import { createRenderSystem } from './render.js';
import { createGame, rules } from './rules.js';

async function main(): Promise<void> {
  showNavigation();
  const extras = location.search === '?plain' ? [] : [(await import('./juice.js')).juiceSystem];
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const world = createGame(listenForControls(app, scene));
  const frame = pipe(rules, ...extras, createRenderSystem(scene.addChild(new Container())));
  app.ticker.add(({ deltaMS }) => {
    world.deltaMs = deltaMS;
    frame(world);
    const stats = { ...world.stats, alive: getAllEntities(world).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();

import { query } from 'bitecs';
import { listenForControls } from '../shared/controls.js';
import { element } from '../shared/dom.js';
import { createStage, loadOnSwitch } from '../shared/page.js';
import { drawOrchard } from './art.js';
import { HEIGHT, Look, WIDTH, world } from './components.js';
import { addBasket, update } from './rules.js';
import { moveViews, showEntities } from './views.js';

async function main(): Promise<void> {
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const controls = listenForControls(app, scene);
  const score = drawOrchard(scene);
  showEntities(scene);
  addBasket();
  const juice = loadOnSwitch(async () => (await import('./juice.js')).createJuice(score, (): boolean => juice.isOn));
  app.ticker.add(({ deltaMS }) => {
    update(deltaMS, controls);
    (juice.loaded ?? moveViews)(deltaMS);
    score.text = world.stats.score;
    const stats = { ...world.stats, alive: query(world, [Look]).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();

import { query } from 'bitecs';
import { listenForControls } from '../shared/controls.js';
import { createStage, element, showNavigation } from '../shared/page.js';
import { HEIGHT, Look, WIDTH, world } from './components.js';
import { addBasket, update } from './rules.js';
import { createPlainPresenter, showEntities } from './views.js';

async function main(): Promise<void> {
  showNavigation();
  const presenter =
    location.search === '?plain' ? createPlainPresenter() : (await import('./juice.js')).createJuicyPresenter();
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const controls = listenForControls(app, scene);
  showEntities(scene, presenter);
  addBasket();
  app.ticker.add(({ deltaMS }) => {
    update(deltaMS, controls);
    presenter.present(deltaMS);
    const stats = { ...world.stats, alive: query(world, [Look]).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();

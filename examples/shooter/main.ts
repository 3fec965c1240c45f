import { getAllEntities } from 'bitecs';
import { listenForControls } from '../shared/controls.js';
import { element } from '../shared/dom.js';
import { createStage, loadOnSwitch } from '../shared/page.js';
import { HEIGHT, WIDTH } from './components.js';
import { createRenderSystem } from './render.js';
import { createGame, rules } from './rules.js';

async function main(): Promise<void> {
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const world = createGame(listenForControls(app, scene));
  const render = createRenderSystem(scene);
  const juice = loadOnSwitch(async () => (await import('./juice.js')).createJuice(world));
  app.ticker.add(({ deltaMS }) => {
    world.deltaMs = deltaMS;
    rules(world);
    juice.loaded?.(juice.isOn);
    render(world);
    const stats = { ...world.stats, alive: getAllEntities(world).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();

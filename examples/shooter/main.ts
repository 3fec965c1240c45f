import { getAllEntities } from 'bitecs';
import { listenForControls } from '../shared/controls.js';
import { createStage, element, onSwitch } from '../shared/page.js';
import { HEIGHT, WIDTH } from './components.js';
import { createRenderSystem } from './render.js';
import { createGame, rules } from './rules.js';

async function main(): Promise<void> {
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const world = createGame(listenForControls(app, scene));
  const render = createRenderSystem(scene);
  let juice: Promise<(isOn: boolean) => void> | undefined;
  let addJuice: ((isOn: boolean) => void) | undefined;
  let isOn = false;
  onSwitch(async (value) => {
    isOn = value;
    if (isOn) juice ??= import('./juice.js').then(({ createJuice }) => createJuice(world));
    addJuice = await juice;
  });
  app.ticker.add(({ deltaMS }) => {
    world.deltaMs = deltaMS;
    rules(world);
    addJuice?.(isOn);
    render(world);
    const stats = { ...world.stats, alive: getAllEntities(world).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();

/** The frame round every page of the gallery. Nothing here is needed to use bitween. */

// Lets Pixi run under a content security policy that forbids eval.
import 'pixi.js/unsafe-eval';
import { Application, Container } from 'pixi.js';

const PAGES = {
  'index.html': 'Swarm',
  'easing.html': 'Easing',
  'cutscene.html': 'Cutscene',
  'sprites.html': 'Sprite cycle',
  'flick.html': 'Flick',
  'inventory.html': 'Inventory',
  'morphs.html': 'Morphs',
  'feel.html': 'Feel',
  'rewind.html': 'Rewind',
  'shooter.html': 'Shooter',
  'orchard.html': 'Orchard',
};

export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function showNavigation(): void {
  const title = Object.assign(document.createElement('strong'), { textContent: 'bitween' });
  const links = Object.entries(PAGES).map(([href, textContent]) => {
    const link = Object.assign(document.createElement('a'), { href, textContent });
    if (href === (location.pathname.split('/').pop() || 'index.html')) link.ariaCurrent = 'page';
    return link;
  });
  document.querySelector('nav')?.append(title, ...links);
}

/** Starts Pixi in `#stage`. The scene's origin is at the centre, and `width` by `height` of it is always in view. */
export async function createStage(
  width: number,
  height: number,
  antialias = true,
): Promise<{ app: Application; scene: Container }> {
  const app = new Application();
  const resolution = Math.min(devicePixelRatio, 2);
  await app.init({ resizeTo: element('stage'), background: 0x080b16, resolution, autoDensity: true, antialias });
  element('stage').append(app.canvas);

  const scene = app.stage.addChild(new Container());
  const fit = (): void => {
    scene.position.set(app.screen.width / 2, app.screen.height / 2);
    scene.scale.set(Math.min(app.screen.width / width, app.screen.height / height));
  };
  app.renderer.on('resize', fit);
  fit();
  return { app, scene };
}

/** Calls `use` with a control's value, now and whenever it changes. */
export function onInput(id: string, use: (value: string) => void): void {
  const control = element<HTMLInputElement>(id);
  control.addEventListener('input', () => use(control.value));
  use(control.value);
}

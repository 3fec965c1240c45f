/** The frame round every page of the gallery. Nothing here is needed to use bitween. */

// Lets Pixi run under a content security policy that forbids eval.
import 'pixi.js/unsafe-eval';
import { Application, Container } from 'pixi.js';

export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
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
  // Pixi claims every touch, which would leave a phone no way to scroll past the picture.
  app.canvas.style.touchAction = 'pan-y';

  const scene = app.stage.addChild(new Container());
  const fit = (): void => {
    scene.position.set(app.screen.width / 2, app.screen.height / 2);
    scene.scale.set(Math.min(app.screen.width / width, app.screen.height / height));
  };
  app.renderer.on('resize', fit);
  // Pixi follows only the window, and the stage also changes size when the inspector opens.
  new ResizeObserver(() => app.queueResize()).observe(element('stage'));
  fit();
  return { app, scene };
}

/** Calls `use` with a control's value, now and whenever it changes. */
export function onInput(id: string, use: (value: string) => void): void {
  const control = element<HTMLInputElement>(id);
  control.addEventListener('input', () => use(control.value));
  use(control.value);
}

/** Calls `use` with whether the page's switch is on, now and whenever it is flipped. `?plain` starts with it off. */
export function onSwitch(use: (isOn: boolean) => void): void {
  const control = element<HTMLInputElement>('juice');
  const tell = (): void => {
    control.ariaChecked = `${control.checked}`;
    element<HTMLButtonElement>('inspect').disabled &&= !control.checked;
    use(control.checked);
  };
  control.checked = location.search !== '?plain';
  element<HTMLButtonElement>('inspect').disabled = !control.checked;
  control.addEventListener('change', tell);
  tell();
}

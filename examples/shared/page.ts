/** The frame round every page of the gallery. Nothing here is needed to use bitween. */

// Lets Pixi run under a content security policy that forbids eval.
import 'pixi.js/unsafe-eval';
import { Application, Container } from 'pixi.js';
import { element } from './dom.js';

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

/**
 * Follows the page's switch, which `?plain` starts as off. The first time that it is on, `load` is called, and what
 * that gives is `loaded` from then on.
 */
export function loadOnSwitch<T>(load: () => Promise<T>): { readonly isOn: boolean; readonly loaded: T | undefined } {
  const control = element<HTMLInputElement>('juice');
  const state = { isOn: false, loaded: undefined as T | undefined };
  let loading: Promise<T> | undefined;
  async function follow(): Promise<void> {
    state.isOn = control.checked;
    control.ariaChecked = `${state.isOn}`;
    if (state.isOn) loading ??= load();
    element<HTMLButtonElement>('inspect').disabled = !loading;
    state.loaded = await loading;
  }
  control.checked = location.search !== '?plain';
  control.addEventListener('change', follow);
  void follow();
  return state;
}

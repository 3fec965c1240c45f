/** Shows `Visibility`: it multiplies an object's alpha, and hides the object when it is not visible. */
import type { Container, Particle } from 'pixi.js';
import type { FadeReader } from '../../ecs/src/adapter.js';
import type { Bindings } from './bindings.js';

/**
 * `mappedAlpha` has each entity's own alpha, or NaN where the object's counts. The object's is then
 * remembered, since the product overwrites it; any other value found there is the game's doing.
 */
export function applyFades(
  bindings: Bindings<Container | Particle>,
  fades: FadeReader,
  mappedAlpha: Float64Array | undefined,
): void {
  const { views, ownAlphas, shownAlphas } = bindings;
  const { isFaded, opacity, visible } = fades;
  for (let i = 0; i < views.length; i++) {
    const wasFaded = !Number.isNaN(shownAlphas[i]);
    if (!isFaded[i] && !wasFaded) continue;
    const view = views[i];
    const isMapped = mappedAlpha !== undefined && !Number.isNaN(mappedAlpha[i]);
    if (isMapped || view.alpha !== shownAlphas[i]) ownAlphas[i] = view.alpha;
    const isShown = !isFaded[i] || visible[i] !== 0;
    // A Particle has no `visible`, so its alpha has to hide it.
    view.alpha = isShown ? ownAlphas[i] * (isFaded[i] ? opacity[i] : 1) : 0;
    shownAlphas[i] = isFaded[i] ? view.alpha : NaN;
    if ('visible' in view) view.visible = isShown;
  }
}

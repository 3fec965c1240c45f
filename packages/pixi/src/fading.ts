/** Shows `Visibility`: it multiplies an object's alpha, and hides the object when it is not visible. */
import type { Container, Particle } from 'pixi.js';
import type { FadeReader } from '../../ecs/src/adapter.js';
import type { BoundViews } from './bindings.js';

/** In place of an opacity. */
const HIDDEN = -1;

/**
 * `mappedAlpha` has each entity's own alpha, or NaN where the object's counts. The object's is then
 * remembered, since the product overwrites it; any other value found there is the game's doing.
 */
export function applyFades(
  bindings: BoundViews<Container | Particle>,
  fades: FadeReader,
  mappedAlpha: Float64Array | undefined,
): void {
  const { eids, views, ownAlphas, shownAlphas, looks } = bindings;
  const { isFaded, opacity, visible } = fades;
  for (let i = 0; i < views.length; i++) {
    const wasFaded = !Number.isNaN(shownAlphas[i]);
    if (!isFaded[i] && !wasFaded) continue;

    const view = views[i];
    const isMapped = mappedAlpha !== undefined && !Number.isNaN(mappedAlpha[i]);
    const look = !isFaded[i] ? 1 : visible[i] === 0 ? HIDDEN : opacity[i];
    const isShown = look !== HIDDEN;
    const hasNewAlpha = !isMapped && view.alpha !== shownAlphas[i];
    const hasOtherFlag = 'visible' in view && view.visible !== isShown;
    // An item that its groups have let go is left as it looks, until the game says otherwise.
    const isTheGames = (hasNewAlpha || hasOtherFlag) && look === looks[i] && fades.isReleased(eids[i]);
    if (isMapped || hasNewAlpha) ownAlphas[i] = view.alpha;
    if (!(isTheGames && hasNewAlpha)) {
      // A Particle has no `visible`, so its alpha has to hide it.
      view.alpha = isShown ? ownAlphas[i] * look : 0;
      shownAlphas[i] = isFaded[i] ? view.alpha : NaN;
    }
    if (hasOtherFlag && !isTheGames && (isFaded[i] || looks[i] === HIDDEN)) (view as Container).visible = isShown;
    looks[i] = look;
  }
}

import type { Inspector } from 'bitween/inspector';
import { element } from './dom.js';

/** Puts the inspector behind the page's button. It is loaded only when that is pressed. */
export function offerInspector(world: object, components: object, load = () => import('bitween/inspector')): void {
  const button = element('inspect');
  let inspector: Inspector | undefined;
  button.addEventListener('click', async () => {
    const { createInspector } = await load();
    inspector?.destroy();
    inspector = inspector ? undefined : createInspector(world, { components, parent: element('inspector') });
    button.ariaPressed = `${inspector !== undefined}`;
    inspector?.element.scrollIntoView({ block: 'nearest' });
    // The way to close it must stay in view too.
    button.scrollIntoView({ block: 'nearest' });
  });
}

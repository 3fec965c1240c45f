import { checkOptions, Inspection, isRecord, refusal, type World } from '../../ecs/src/inspection.js';
import { ChannelList } from './channels.js';
import { Details } from './details.js';
import { make } from './dom.js';
import { AnimationList } from './list.js';
import { addStyle } from './style.js';

/** What the inspector calls things, and where it goes. */
export interface InspectorOptions {
  /** Names for the game's components and objects, as in `{ Position, camera }`. */
  readonly components?: object;
  /** The element to put it in. Without one, it floats in a corner of the page. */
  readonly parent?: Element;
}

/** A panel that keeps itself up to date. */
export interface Inspector {
  readonly element: HTMLElement;
  /** Takes it off the page. Whatever it has paused or slowed stays so. */
  destroy(): void;
}

const OPTION_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['components', 'parent']);
/** The list has to count every animation, so it is refreshed less often than the one that is selected. */
const LIST_INTERVAL_MS = 200;

/** Opens a panel that lists what is animating in a world, and can pause, scrub and slow an animation or a channel. */
export function createInspector(world: World, options: InspectorOptions = {}): Inspector {
  const call = 'createInspector';
  checkOptions(call, 'options', options, OPTION_KEYS);
  const { components = {}, parent } = options;
  if (!isRecord(components)) throw refusal(`${call}: components`, 'an object, as in { Position }', components, false);
  const inspection = new Inspection(call, world, components);
  if (typeof document === 'undefined')
    throw new Error(`${call}: there is no page here. Without one, use describeAnimations.`);
  if (parent !== undefined && parent?.nodeType !== 1) throw refusal(`${call}: parent`, 'an element', parent, false);

  const details = new Details(world, inspection, refresh);
  const channels = new ChannelList(world, inspection, refresh);
  const list = new AnimationList(
    inspection,
    (handle) => {
      details.select(handle);
      refresh();
    },
    refresh,
  );
  function refresh(): void {
    list.refresh(details.handle);
    details.refresh();
    channels.refresh();
  }

  const element = make('section', 'panel', ...list.elements, details.element, channels.element);
  element.ariaLabel = 'bitween inspector';
  element.classList.toggle('bw-floating', !parent);
  // What is typed here is not meant for the game. It still hears of a key coming up, so that none sticks.
  element.addEventListener('keydown', (event) => event.stopPropagation());

  let listedAt = 0;
  let request = requestAnimationFrame(function onFrame(now) {
    request = requestAnimationFrame(onFrame);
    if (!inspection.isAlive) destroy();
    else if (now - listedAt < LIST_INTERVAL_MS) details.refresh();
    else {
      listedAt = now;
      refresh();
    }
  });
  function destroy(): void {
    cancelAnimationFrame(request);
    element.remove();
  }

  refresh();
  addStyle(parent ?? document.body);
  (parent ?? document.body).append(element);
  return { element, destroy };
}

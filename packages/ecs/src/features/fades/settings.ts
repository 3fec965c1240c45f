import type { Curve } from '../../../../easing/src/resolve.js';
import type { Channel } from '../../storage/rows/channels.js';
import type { Item } from './objects.js';
import type { Output } from './output.js';
import type { Transitions } from './transitions.js';
import type { FadeState } from './types.js';

/** A fade group's options, checked. */
export interface FadeSettings {
  readonly duration: number;
  readonly curve: Curve;
  readonly stagger: number;
  readonly channel: Channel;
  readonly output: Output;
  readonly transitions: Transitions | undefined;
  readonly onStateChange: ((state: FadeState) => void) | undefined;
  readonly onItemStateChange: ((item: Item, state: FadeState) => void) | undefined;
  readonly onHiddenAndRemoved: ((item: Item) => void) | undefined;
}

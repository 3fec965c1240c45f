/** One animation's way into its slot, over those that were there. */
import type { SavedState } from '../support/saved-state.js';

/** The fades that are under way in one slot of one entity, oldest first. Each goes over the result of those before it. */
export interface Chain {
  readonly key: string;
  fades: readonly Fade[];
}

export class Fade {
  /** From 0 to 1. It starts as a fraction, so that engines keep it unboxed from the first. */
  weight = NaN;
  /** The values that it has claimed, each by the first of its underlays. */
  claims: number[] = [];
  /** Whether any of those is a frame, which shows at once. */
  hasFrames = false;
  /** By entity, other than its own: the record that stands for it in that one's list, so that a removal is seen. */
  readonly standIns: Map<number, number> = new Map();

  constructor(
    /** Of its own record, whose row is its clock. */
    readonly id: number,
    readonly chain: Chain,
    /** Higher for a later one. */
    readonly serial: number,
    /** The animation that it brings in, and the one that held the slot. Each is 0 once its run has ended. */
    public incoming: number,
    public outgoing: number,
  ) {}
}

export function saveFade(fade: Fade, saved: SavedState): void {
  saved.fields(fade, 'weight', 'claims', 'hasFrames', 'incoming', 'outgoing');
  saved.fields(fade.chain, 'fades');
  saved.contents(fade.claims, fade.standIns);
}

/** The place in the chain of the first fade that goes over an animation, or the chain's length. */
export function firstFadeOver({ fades }: Chain, root: number): number {
  let place = 0;
  while (place < fades.length && fades[place].outgoing !== root) place++;
  return place;
}

export function fadeInto({ fades }: Chain, root: number): Fade | undefined {
  for (let i = 0; i < fades.length; i++) if (fades[i].incoming === root) return fades[i];
  return undefined;
}

/** The fade, after those before it in its chain. */
export const upTo = (fade: Fade): readonly Fade[] => fade.chain.fades.filter(({ serial }) => serial <= fade.serial);

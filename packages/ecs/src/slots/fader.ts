/**
 * The cross-fades' part in laying on the layers. Shakes and flashes take no column, so a fade claims nothing for them.
 * It scales them by their animation's weight.
 */
import type { Engine } from '../engine/engine.js';
import type { Fader } from '../layers/layers.js';
import type { Span } from '../rows/motion.js';
import type { Chains } from './chains.js';

const weight = /* @__PURE__ */ new Float64Array(1);

export class ChainFader implements Fader {
  constructor(
    private readonly engine: Engine,
    private readonly chains: Chains,
  ) {}

  mixAll(): void {
    this.chains.bySlot.forEach(this.chains.mix);
  }

  /** An offset that is going to stay makes no jump when its animation starts or ends, and must come to its full size. */
  weighOffsets(span: Span, field: number): void {
    const offsets = span.kernel.values[0];
    for (let i = 0; this.chains.byRoot.size > 0 && i < span.count; i++)
      if (this.find(span.idOf(i)) && this.engine.writer.layers.returnsToRest(span.idOf(i), field))
        offsets[i] *= weight[0];
  }

  weighMixes(span: Span): void {
    const { progress } = span.kernel;
    for (let i = 0; this.chains.byRoot.size > 0 && i < span.count; i++)
      if (this.find(span.idOf(i))) progress[i] = 1 - (1 - progress[i]) * weight[0];
  }

  /** Sets `weight` for a row, and returns false if its animation is in no fade. */
  private find(id: number): boolean {
    const root = this.engine.members.rootOf(id);
    const fades = this.chains.byRoot.get(root)?.fades;
    weight[0] = 1;
    for (let i = 0, isUnder = false; fades && i < fades.length; i++) {
      isUnder ||= fades[i].outgoing === root;
      if (isUnder) weight[0] *= 1 - fades[i].weight;
      else if (fades[i].incoming === root) weight[0] *= fades[i].weight;
    }
    return fades !== undefined;
  }
}

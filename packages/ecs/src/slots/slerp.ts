/**
 * A slerp for many pairs of rotations at one weight w. Each rotation's share, sin(wθ)/sin θ, is a power series in
 * cos θ − 1 whose coefficients depend only on w. That spares each pair the arc cosine and the sines.
 */
import { FIELD } from '../kernel/layout.js';
import { ENDS } from '../rows/motion.js';

/** At a right angle on the sphere, which is the most, each term is half the one before. */
const MOST_TERMS = 56;
const NEGLIGIBLE = 1e-17;

export class Slerp {
  /** For the start and for the end, in turn. */
  private readonly terms = new Float64Array(2 * MOST_TERMS);

  setWeight({ weight }: { readonly weight: number }): void {
    const { terms } = this;
    if (terms[1] === weight && terms[0] === 1 - weight) return;
    terms[0] = 1 - weight;
    terms[1] = weight;
    for (let i = 1; i < MOST_TERMS; i++)
      for (let side = 0; side < 2; side++)
        terms[2 * i + side] = terms[2 * i - 2 + side] * ((terms[side] * terms[side] - i * i) / (i * (2 * i + 1)));
  }

  /** `ends` has a start and an end for each of four fields. The starts become the result, unless it returns false: one is no rotation. */
  apply(ends: Float64Array): boolean {
    const { terms } = this;
    let startSquares = 0;
    let endSquares = 0;
    let dot = 0;
    for (let at = 0; at < 4 * ENDS; at += ENDS) {
      startSquares += ends[at] * ends[at];
      endSquares += ends[at + FIELD] * ends[at + FIELD];
      dot += ends[at] * ends[at + FIELD];
    }
    const startScale = 1 / Math.sqrt(startSquares);
    const endScale = (dot < 0 ? -1 : 1) / Math.sqrt(endSquares);
    const gap = dot * startScale * endScale - 1;
    if (Number.isNaN(gap)) return false;

    let startShare = terms[0];
    let endShare = terms[1];
    for (
      let i = 2, power = gap;
      i < terms.length && Math.abs(power * terms[i + 1]) > NEGLIGIBLE;
      i += 2, power *= gap
    ) {
      startShare += terms[i] * power;
      endShare += terms[i + 1] * power;
    }
    for (let at = 0; at < 4 * ENDS; at += ENDS)
      ends[at] = ends[at] * startScale * startShare + ends[at + FIELD] * endScale * endShare;
    return true;
  }
}

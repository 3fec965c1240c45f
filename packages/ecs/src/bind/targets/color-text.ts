/** Colours as CSS writes them. */
import { refusal } from '../../support/input.js';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const CALL = /^rgba?\(([^()]*)\)$/i;
const LEVEL = /^(?:\d+(?:\.\d+)?|\.\d+)%?$/;

/** Red, green, blue and, if it is given, alpha, each from 0 to 255. Undefined if `text` is no colour. */
function parseColor(text: string): number[] | undefined {
  if (HEX.test(text)) {
    const digits = text.length > 5 ? text : text.replace(/\w/g, '$&$&');
    return digits.match(/\w\w/g)?.map((pair) => Number.parseInt(pair, 16));
  }
  const words =
    CALL.exec(text)?.[1]
      .trim()
      .split(/[\s,/]+/) ?? [];
  const levels = words.map((word, i) => {
    const full = word.endsWith('%') ? 100 : i === 3 ? 1 : 255;
    return LEVEL.test(word) ? (255 * Number.parseFloat(word)) / full : NaN;
  });
  const isColor = (levels.length === 3 || levels.length === 4) && levels.every((level) => level <= 255);
  return isColor ? levels.map(Math.round) : undefined;
}

/** Packs it as 0xRRGGBB, unless `as` is `'argb'` or `'rgba'`. `where` names the call and the field. */
export function packColor(where: string, text: string, as: unknown): number {
  const levels = parseColor(text.trim());
  if (!levels)
    throw refusal(
      where,
      "a number, or a colour such as '#f00', '#ff0000' or 'rgb(255, 0, 0)'",
      text,
      false,
      text[1] === '=' ? 'For a change, give by.' : '',
    );
  const [red, green, blue, alpha = 255] = levels;
  const color = (red << 16) | (green << 8) | blue;
  if (as === 'argb' || as === 'rgba') return (as === 'argb' ? (alpha << 24) | color : (color << 8) | alpha) >>> 0;
  if (alpha === 255) return color;
  throw refusal(where, 'an opaque colour', text, true, "To keep its alpha, give as: 'argb' or 'rgba'.");
}

/**
 * Scripts are JavaScript, kept as trees so that they can be shrunk. A piece of code is text, a number, a template with
 * pieces in its holes, or a list of pieces. A piece that has a `sort` can take the place of any other of that sort.
 */

export const js = (texts, ...pieces) => ({ texts, pieces });

export const list = (pieces, separator = ', ') => ({ pieces, separator });

export const ofSort = (sort, piece) => ({ ...(piece.pieces ? piece : js`${piece}`), sort });

export function print(code) {
  if (!code.pieces) return `${code}`;
  const pieces = code.pieces.map(print);
  return code.texts ? String.raw({ raw: code.texts }, ...pieces) : pieces.join(code.separator);
}

function* descendantsOf({ pieces = [] }) {
  for (const piece of pieces) {
    yield piece;
    yield* descendantsOf(piece);
  }
}

/** What could stand in the place of a piece and is smaller, the boldest first. */
function* replacementsOf(code) {
  const { pieces, sort, texts } = code;
  if (sort) for (const inner of descendantsOf(code)) if (inner.sort === sort) yield inner;
  for (let size = texts ? 0 : pieces.length; size > 0; size >>= 1)
    for (let first = 0; first < pieces.length; first += size) yield { ...code, pieces: pieces.toSpliced(first, size) };
}

/** Shrinks one piece, from the outside in. `fails` is asked about the whole script with another piece in its place. */
async function shrinkPiece(piece, fails) {
  if (!piece.pieces) return piece;
  for (const smaller of replacementsOf(piece)) if (await fails(smaller)) return shrinkPiece(smaller, fails);
  let code = piece;
  for (let i = 0; i < code.pieces.length; i++) {
    const withInner = (inner) => ({ ...code, pieces: code.pieces.with(i, inner) });
    code = withInner(await shrinkPiece(code.pieces[i], (inner) => fails(withInner(inner))));
  }
  return code;
}

/** A script that still fails, and from which no statement, option, clip or callback can be taken. */
export async function shrink(script, fails) {
  const smaller = await shrinkPiece(script, fails);
  return print(smaller) === print(script) ? script : shrink(smaller, fails);
}

/** The gallery's pages, in the order of its menu. */

export interface Page {
  /** Its HTML file, without the ending. */
  readonly name: string;
  readonly title: string;
  /** For its card on the first page. */
  readonly blurb: string;
  /** The files that drive it, the main one first. */
  readonly sources: readonly string[];
  /** Its page of the manual. */
  readonly manual: string;
}

const page = (name: string, title: string, manual: string, blurb: string, ...sources: string[]): Page => ({
  name,
  title,
  manual,
  blurb,
  sources: sources.length > 0 ? sources : [`${name}/main.ts`],
});

export const PAGES: readonly Page[] = [
  page('index', 'Home', 'tweens', '', 'swarm/main.ts'),
  page('easing', 'Easing', 'easing', 'Try 75 curves, and copy the line for the one you like.'),
  page('springs', 'Springs', 'springs', 'Tune a spring, and change its goal in mid-flight.'),
  page('feel', 'Feel', 'feel', 'One hit, with and without shake, flash and hit stop.'),
  page(
    'knight',
    'Knight',
    'characters',
    'Steer a sprite through idle, run and attack.',
    'knight/main.ts',
    'knight/sheet.ts',
  ),
  page(
    'crowd',
    'Crowd',
    'characters',
    'Jointed figures that cross-fade between two clips.',
    'crowd/main.ts',
    'crowd/moves.ts',
  ),
  page(
    'runner',
    'Runner',
    'three',
    'A three.js figure that walks, runs and waves.',
    'runner/main.ts',
    'runner/figure.ts',
  ),
  page(
    'cutscene',
    'Cutscene',
    'sequences',
    'One sequence to scrub, reverse and skip through.',
    'cutscene/script.ts',
    'cutscene/main.ts',
  ),
  page('camera', 'Camera', 'following', 'A camera that keeps its distance at any frame rate.'),
  page('remote', 'Remote', 'interpolation', 'A remote player that stays smooth on a bad link.'),
  page('inventory', 'Inventory', 'fades', 'Menus that fade together, and turn round halfway.'),
  page('flick', 'Flick', 'timelines', 'A list that coasts to rest on a row.'),
  page('morphs', 'Morphs', 'morphs', 'A face and a shape, blended vertex by vertex.'),
  page(
    'rewind',
    'Rewind',
    'rollback',
    'Roll a scene back, and get the same frames again.',
    'rewind/history.ts',
    'rewind/simulation.ts',
  ),
  page('shooter', 'Shooter', 'existing-games', 'A bitECS 0.3 game, with a switch for bitween.', 'shooter/juice.ts'),
  page('orchard', 'Orchard', 'existing-games', 'A bitECS 0.4 game, with the same switch.', 'orchard/juice.ts'),
];

/** The knight's sprite sheet, as Aseprite would export it. */

const DURATIONS = {
  idle: [260, 180, 260, 180],
  run: [70, 70, 70, 70, 70, 70, 70, 70],
  attack: [90, 130, 40, 60, 110, 80],
};

export const sheet = {
  frames: Object.entries(DURATIONS).flatMap(([tag, durations]) =>
    durations.map((duration, i) => ({ filename: `${tag} ${i}`, duration })),
  ),
  meta: {
    frameTags: [
      { name: 'idle', from: 0, to: 3, direction: 'forward' },
      { name: 'run', from: 4, to: 11, direction: 'forward' },
      { name: 'attack', from: 12, to: 17, direction: 'forward', repeat: '1' },
    ],
  },
};

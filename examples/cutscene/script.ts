/** The cutscene itself. */
import { type Clip, call, label, overlap, parallel, sequence, track, wait } from 'bitween';
import { GROUND } from './set.js';

const column = (): Float32Array => new Float32Array(16);
export const Position = { x: column(), y: column() };
export const Scale = { x: column(), y: column() };
export const Look = { angle: column(), alpha: column(), tint: new Uint32Array(16) };

export const LABELS = ['dusk', 'boarding', 'launch'];

type Cast = Record<'sky' | 'stars' | 'sun' | 'rocket' | 'flame' | 'pilot' | 'title', number>;

export function writeScript({ sky, stars, sun, rocket, flame, pilot, title }: Cast, say: (cue: string) => void): Clip {
  const hop = track(Position, { entity: pilot, by: { y: -46 }, duration: 200, ease: 'outQuad', loops: 10, yoyo: true });
  const dusk = parallel([
    track(Look.tint, {
      entity: sky,
      as: 'oklab',
      duration: 2600,
      keyframes: [
        { at: 0.55, value: 0xf08a6e },
        { at: 1, value: 0x0d1233 },
      ],
    }),
    track(Look.tint, { entity: sun, as: 'color', to: 0xff5e4d, duration: 1800 }),
    track(Position, { entity: sun, by: { x: 90 }, to: { y: GROUND + 90 }, duration: 2600, ease: 'inSine' }),
    track(Look.alpha, { entity: stars, to: 1, delay: 1700, duration: 900 }),
  ]);
  const boarding = sequence([
    parallel([hop, track(Position, { entity: pilot, to: { x: 110 }, duration: 2000 })]),
    parallel([
      track(Position, { entity: pilot, to: { x: 200, y: GROUND - 100 }, duration: 450, ease: 'outQuad' }),
      track(Scale, { entity: pilot, to: { x: 0, y: 0 }, duration: 450, ease: 'inBack' }),
    ]),
  ]);
  const launch = sequence([
    parallel([
      track(Look.angle, { entity: rocket, by: 0.03, duration: 50, loops: 14, yoyo: true }),
      track(Scale, { entity: rocket, to: { x: 1.1, y: 0.88 }, duration: 700, ease: 'inQuad' }),
    ]),
    call(() => say('ignition')),
    parallel([
      track(Scale, { entity: rocket, to: { x: 1, y: 1 }, duration: 900, ease: 'outElastic' }),
      track(Scale, { entity: flame, to: { y: 1.2 }, duration: 500, ease: 'outBack' }),
      track(Position, { entity: rocket, by: { x: 130, y: -1000 }, duration: 2000, ease: 'inCubic' }),
      track(Look.angle, { entity: rocket, to: 0.2, duration: 2000, ease: 'inQuad' }),
    ]),
  ]);

  return sequence([
    label('dusk'),
    dusk,
    overlap(1400),
    label('boarding'),
    boarding,
    call(() => say('all aboard')),
    wait(250),
    label('launch'),
    launch,
    overlap(500),
    track(Look.alpha, { entity: title, to: 1, duration: 900 }),
  ]);
}

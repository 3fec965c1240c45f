import { snap } from '../../kernel/fold.js';
import type { TimeWarp } from '../../storage/rows/channels.js';

interface Stop {
  /** When it ends, in ms from now. */
  readonly ms: number;
  readonly scale: number;
}

/** The hit stops on one channel. Of those that have not ended, the lowest scale counts. */
export class HitStops implements TimeWarp {
  /** Each ends later than the one before, and has a higher scale. Any other would never count. */
  private constructor(private readonly stops: readonly Stop[]) {}

  static add(warp: TimeWarp | undefined, added: Stop): HitStops {
    const all = [...((warp as HitStops | undefined)?.stops ?? []), added].sort(
      (a, b) => a.scale - b.scale || b.ms - a.ms,
    );
    const stops: Stop[] = [];
    for (const stop of all) if (stops.length === 0 || stop.ms > stops[stops.length - 1].ms) stops.push(stop);
    return new HitStops(stops);
  }

  get factor(): number {
    return this.stops[0].scale;
  }

  apply(ms: number): number {
    let time = 0;
    let start = 0;
    for (const stop of this.stops) {
      const end = Math.min(stop.ms, ms);
      time += (end - start) * stop.scale;
      start = end;
    }
    return time + (ms - start);
  }

  invert(time: number): number {
    let left = time;
    let start = 0;
    for (const { ms, scale } of this.stops) {
      if (left <= (ms - start) * scale) return start + (left > 0 ? left / scale : 0);
      left -= (ms - start) * scale;
      start = ms;
    }
    return start + left;
  }

  after(passed: number): HitStops | undefined {
    const stops = this.stops.map(({ ms, scale }) => ({ ms: snap(ms - passed), scale })).filter(({ ms }) => ms > 0);
    return stops.length > 0 ? new HitStops(stops) : undefined;
  }
}

/** Works out, from when packets come, which moment of the server's to show. All times are in ms. */

/** The most by which it runs fast or slow, and the time over which it works off an error. */
const MOST_CORRECTION = 0.04;
const CORRECTION_TIME = 500;
/** Further off than this, the clock jumps, and a packet is a stray. */
const FAR = 500;
/** Strays are believed once they have agreed with each other so often, and for so long no packet was a usual one. */
const STRAY_COUNT = 3;
const STRAY_TIME = 250;
/** What one packet counts for in the estimates of the server's time and of its drift. */
const GAIN = 0.05;
const DRIFT_GAIN = 0.001;
/** A longer gap between an entity's packets is a silence, and says nothing of their rate. */
const LONGEST_INTERVAL = 1000;
const GAP_COUNT = 15;

const sorted = /* @__PURE__ */ new Float64Array(GAP_COUNT);

const clamp = (value: number, most: number): number => Math.min(Math.max(value, -most), most);

export class NetClock {
  /** What is on show. */
  time = -Infinity;
  /** The usual gap between an entity's packets: the median of the last few. */
  interval = NaN;

  /** The server's time as a packet of usual latency would tell it now, and its mean distance from what they do tell. */
  private server = NaN;
  private jitter = 0;
  private drift = 0;
  private samples = 0;
  /** The time of the newest packet but for strays, and the same as of the last frame. */
  private newest = -Infinity;
  private sampled = -Infinity;
  private sinceSample = 0;
  /** The newest stray of this frame; the server's time as the strays before it have it, and how many those are. */
  private stray = -Infinity;
  private strayServer = NaN;
  private strays = 0;
  private readonly gaps = new Float64Array(GAP_COUNT);
  private gapCount = 0;

  constructor(private readonly givenDelay: number | undefined) {}

  get delay(): number {
    return this.givenDelay ?? 2 * this.interval;
  }

  /** Whether a packet's time is too far ahead to be believed. */
  isAhead(time: number): boolean {
    return time > this.server + FAR;
  }

  /** `gap` is the time since the entity's packet before it. */
  hear(time: number, gap: number): void {
    if (Number.isNaN(this.server)) this.server = time;
    if (Math.abs(time - this.server) > FAR) this.stray = Math.max(this.stray, time);
    else this.newest = Math.max(this.newest, time);
    if (gap > 0 && gap <= LONGEST_INTERVAL && !this.isAhead(time)) this.gaps[this.gapCount++ % GAP_COUNT] = gap;
  }

  advance(deltaMs: number): void {
    // Nothing moves while it waits at the newest packet, so from there a jump does not show.
    const wasStarved = this.time >= this.sampled;
    this.server += deltaMs * (1 + this.drift);
    this.strayServer += deltaMs;
    this.sinceSample += deltaMs;
    // After a sleep, the packets that were believed are from its start.
    if (this.newest > this.sampled && this.newest > this.server - FAR) this.sample();
    else if (this.stray > -Infinity) this.weighStray();
    this.sampled = this.newest;
    this.stray = -Infinity;

    // The delay counts from when the late packets come, so that jitter does not use it up.
    const goal = this.server - 2 * this.jitter - this.delay;
    const error = goal - (this.time + deltaMs);
    let next = this.time + deltaMs * (1 + clamp(this.drift + error / CORRECTION_TIME, MOST_CORRECTION));
    if (wasStarved || Math.abs(error) > FAR) next = goal;
    if (next > this.time) this.time = Math.max(Math.min(next, this.newest), this.time);
  }

  private sample(): void {
    if (this.samples === 0) this.server = this.newest;
    const error = this.newest - this.server;
    const gain = Math.max(1 / ++this.samples, GAIN);
    this.server += gain * error;
    if (this.samples > 1) this.jitter += gain * (Math.abs(error) - this.jitter);
    this.drift = clamp(this.drift + (DRIFT_GAIN * error) / Math.max(this.sinceSample, 50), MOST_CORRECTION);
    this.sinceSample = this.strays = 0;

    // Gaps that have not been heard yet are 0, and so come first.
    sorted.set(this.gaps);
    this.interval = sorted.sort()[GAP_COUNT - 1 - (Math.min(this.gapCount, GAP_COUNT) >> 1)] || NaN;
  }

  private weighStray(): void {
    this.strays = Math.abs(this.stray - this.strayServer) < STRAY_TIME ? this.strays + 1 : 1;
    this.strayServer = this.stray;
    if (this.strays < STRAY_COUNT || this.sinceSample < Math.max(STRAY_TIME, 2 * (this.interval || 0))) return;
    // The server's own clock has been set back, or its first packet was wrong.
    if (this.stray < this.time - FAR) this.time = -Infinity;
    this.newest = this.stray;
    this.samples = this.drift = 0;
    this.sample();
  }
}

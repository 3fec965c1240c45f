/** The seeded choices that make one script. */
import { js, list } from './code.js';

/**
 * What a script may use beyond plain tweens of columns. Each script has a random share of them, since a fault that
 * needs three features is seldom met among thirty.
 */
export const FEATURES = [
  ...['kinds', 'motions', 'springs', 'frames', 'functions', 'groups', 'casts', 'offsets', 'flashes'],
  ...['slots', 'layers', 'blends', 'followers', 'models', 'fades', 'timelines', 'morphs'],
  ...['objects', 'sprites', 'adapter', 'interpolation'],
  ...['controls', 'callbacks', 'channels', 'writes', 'reusedIds', 'losses', 'rollback', 'longClocks', 'mistakes'],
];

/** Those that a game cannot take back, or that a snapshot does not hold. */
export const IRREVERSIBLE = ['losses', 'adapter', 'interpolation', 'rollback'];

export class Choices {
  /** How deep in callbacks the code that is being made lies. */
  depth = 0;
  callbackCount = 0;

  constructor(seed, { always = [], never = [] }) {
    this.state = Math.imul(seed, 0x9e3779b1);
    const share = this.pick([0.2, 0.4, 0.4, 0.7]);
    this.features = new Set(
      FEATURES.filter((name) => (this.chance(share) || always.includes(name)) && !never.includes(name)),
    );
  }

  /** From 0 up to 1: a Weyl sequence through a 32-bit finalizer. */
  next() {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  chance(share) {
    return this.next() < share;
  }

  below(count) {
    return Math.floor(this.next() * count);
  }

  /** One of some pieces of code. A function among them is called for its piece. */
  pick(options) {
    const option = options[this.below(options.length)];
    return typeof option === 'function' ? option() : option;
  }

  has(feature) {
    return feature === 'always' || this.features.has(feature);
  }

  /** Of lists by feature, what those of this script's features hold. */
  among(byFeature) {
    return Object.entries(byFeature).flatMap(([feature, options]) => (this.has(feature) ? options : []));
  }

  repeat(count, make) {
    return Array.from({ length: count }, make);
  }

  /** Some of an object's entries, each with one of its values. */
  entries(share, valuesByKey) {
    return Object.entries(valuesByKey).flatMap(([key, values]) =>
      this.chance(share) ? js`${key}: ${this.pick(values)}` : [],
    );
  }

  /** The same if the script has the feature, and otherwise none. */
  entriesOf(feature, share, valuesByKey) {
    return this.has(feature) ? this.entries(share, valuesByKey) : [];
  }
}

export const object = (...entries) => js`{ ${list(entries.flat())} }`;

export const quoted = (...texts) => texts.map((text) => `'${text}'`);

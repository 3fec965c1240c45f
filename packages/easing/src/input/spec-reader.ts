import type { EasingSpec, TcbKey } from '../types.js';
import { checkChoice, numberRefusal, refusal, show, suggestion } from './refusals.js';

/** No number in a spec is larger, which keeps every curve finite. */
const LARGEST = 1e9;
const MOST_POINTS = 100_000;

interface Range {
  readonly least: number;
  readonly most?: number;
  readonly whole?: boolean;
  readonly fallback?: number;
}

const PARAMETERS = {
  amplitude: { least: 0, fallback: 1 },
  period: { least: 1e-9, fallback: 0.3 },
  overshoot: { least: 0, fallback: 1.70158 },
  power: { least: 1e-9, fallback: 2 },
  bounces: { least: 0, whole: true, fallback: 3 },
  steps: { least: 1, whole: true },
} satisfies Record<string, Range>;

/** Qt keeps these three on every curve, so data exported from it has them where they mean nothing. */
const ALWAYS_ALLOWED = ['amplitude', 'period', 'overshoot'] as const;

const COORDINATE: Range = { least: -LARGEST };
const TCB_SETTING: Range = { least: -1, most: 1 };

/** Hands a curve its checked parameters, and records them as the curve's own spec. */
export class SpecReader {
  private readonly checked: Record<string, unknown>;

  constructor(
    readonly type: string,
    private readonly given: Readonly<Record<string, unknown>>,
    private readonly where: string,
  ) {
    this.checked = { type };
  }

  parameter(name: keyof typeof PARAMETERS): number {
    const range: Range = PARAMETERS[name];
    const given = this.given[name];
    return this.keep(name, this.number(name, given === undefined ? range.fallback : given, range));
  }

  /** The spec has it only if it was given. */
  flag(name: string): boolean {
    const given = this.given[name];
    if (given !== undefined && typeof given !== 'boolean')
      throw refusal(this.place(name), 'true or false', given, false);
    return given !== undefined && this.keep(name, given);
  }

  /** The first choice is the default. */
  choice<T extends string>(name: string, choices: readonly T[]): T {
    const given = this.given[name];
    return this.keep(name, given === undefined ? choices[0] : checkChoice(this.place(name), given, choices));
  }

  /** A flat list of coordinates, `group` at a time. */
  points(group: number): readonly number[] {
    const given = this.list('points', this.given.points, group, MOST_POINTS * group);
    if (given.length % group !== 0) throw this.refuse('points', `a multiple of ${group} numbers`, given);
    return this.keep('points', Object.freeze(given.map((value, i) => this.number(`points[${i}]`, value, COORDINATE))));
  }

  keys(): readonly TcbKey[] {
    const keys = this.list('keys', this.given.keys, 2, MOST_POINTS).map((key, i) => {
      const numbers = this.list(`keys[${i}]`, key, 5, 5).map((value, j) =>
        this.number(`keys[${i}][${j}]`, value, j < 2 ? COORDINATE : TCB_SETTING),
      );
      return Object.freeze(numbers) as TcbKey;
    });
    return this.keep('keys', Object.freeze(keys));
  }

  refuse(name: string, wanted: string, value: unknown): Error {
    return refusal(this.place(name), wanted, value, true);
  }

  /** Refuses what the curve did not ask for, and returns the spec with its defaults filled in. */
  finish(): EasingSpec {
    for (const [name, value] of Object.entries(this.given)) {
      if (Object.hasOwn(this.checked, name) || value === undefined) continue;
      const spare = ALWAYS_ALLOWED.find((allowed) => allowed === name);
      if (spare) this.number(name, value, PARAMETERS[spare]);
      else {
        const hint = suggestion(name, Object.keys(this.checked).slice(1));
        throw new TypeError(`${this.where}: ${this.type} has no parameter ${show(name)}.${hint || ' Leave it out.'}`);
      }
    }
    return Object.freeze(this.checked) as EasingSpec;
  }

  private place(name: string): string {
    return `${this.where}: ${name} of ${this.type}`;
  }

  private keep<T>(name: string, value: T): T {
    this.checked[name] = value;
    return value;
  }

  private number(name: string, value: unknown, { least, most = LARGEST, whole }: Range): number {
    if (typeof value !== 'number' || !(value >= least && value <= most) || (whole && !Number.isInteger(value))) {
      throw numberRefusal(this.place(name), `a ${whole ? 'whole ' : ''}number from ${least} to ${most}`, value);
    }
    // Adding 0 turns −0, which JSON cannot hold, into 0.
    return value + 0;
  }

  private list(name: string, value: unknown, fewest: number, most: number): unknown[] {
    const isList = Array.isArray(value) || value instanceof Float64Array || value instanceof Float32Array;
    if (!isList || value.length < fewest || value.length > most) {
      const size = fewest === most ? fewest : `${fewest} to ${most}`;
      throw refusal(this.place(name), `an array of ${size} items`, value, isList);
    }
    return Array.from(value);
  }
}

/** Runs a script in a scene, and records all that a game could see. */
import { compileFunction } from 'node:vm';
import { print } from './code.js';
import { createScene } from './scene.js';

/** A callback calls back in only so often, or two could keep each other going. */
const MOST_CALLS_BACK = 3;
/** A long step can run a callback thousands of times. Past this many in a statement, they are only counted. */
const MOST_CALLBACKS_RECORDED = 200;

/** What `fail()` throws, for the game's own code going wrong. */
export const FAILURE = 'The game has failed.';

export class Run {
  /** What was seen in each callback, and after each statement. Its entries hold nothing of one build's own making. */
  trace = [];
  warnings = [];
  /** What the promises have given, in the order in which they were asked for. */
  outcomes = [];
  /** With the scene's values, this is the game's state. */
  next = 0;
  handles = [];
  callsBack = [];
  /** By the number of a handle with `counted` callbacks: what those were told. */
  told = [];
  saves = [];
  callbackCount = 0;

  constructor(library, script, kernel) {
    this.library = library;
    this.texts = script.pieces.map(print);
    this.scene = createScene(library, this.texts.join('\n'), kernel);
    this.world = this.scene.names.world;
    // They start with values that work, so that the statement which sets one can be shrunk away.
    const some = (name, make) => (this.texts.some((line) => line.includes(name)) ? [make(), make()] : []);
    this.variables = {
      h: [0, 0, 0, 0],
      clips: some('clips[', () => library.wait(9)),
      groups: some('groups[', () => library.createFadeGroup(this.world, { duration: 30 })),
      lines: some('lines[', () => library.createTimeline(this.world)),
    };
    const names = { ...library, ...this.scene.names, ...this.variables, ...this.helpers() };
    const source = `return [${this.texts.map((line) => `() => {\n${line}\n}`)}];`;
    this.statements = compileFunction(source, Object.keys(names))(...Object.values(names));
  }

  helpers() {
    const { library } = this;
    const numbering =
      (call) =>
      (...args) => {
        const given = call(...args);
        for (const handle of [given].flat()) this.numberOf(handle);
        return given;
      };
    const counting = (then, word) => (world, eid, handle, detail) => {
      const number = this.numberOf(handle);
      this.told[number] = `${this.told[number] ?? ''}${word ?? detail} `;
      then(world, eid, handle, detail);
    };
    return {
      tween: numbering(library.tween),
      play: numbering(library.play),
      stagger: numbering(library.stagger),
      callback:
        (name, body) =>
        (_, ...args) =>
          this.callBack(name, args, body),
      counted: (then) => ({
        onStateChange: counting(then),
        onComplete: counting(then, 'completed'),
        onCancel: counting(then, 'cancelled'),
      }),
      note: (answer) => this.trace.push({ answer: this.describe(answer) }),
      awaited: (promise) => {
        const place = this.outcomes.push('pending') - 1;
        promise.then((outcome) => (this.outcomes[place] = outcome));
      },
      fail() {
        throw new Error(FAILURE);
      },
      save: (place) => (this.saves[place] = this.save(this.saves[place])),
      load: (place) => this.saves[place] && this.load({ ...this.saves[place], next: this.next, trace: this.trace }),
    };
  }

  /** Handles differ from build to build, and after a restore. So they are numbered as the game gets them. */
  numberOf(handle) {
    return this.handles.includes(handle) ? this.handles.indexOf(handle) : this.handles.push(handle) - 1;
  }

  describe(value) {
    const { things, sprites } = this.scene.names;
    if (typeof value === 'number') return this.handles.includes(value) ? `handle ${this.numberOf(value)}` : value;
    if (typeof value !== 'object') return value;
    if ('alpha' in value) return `object ${[...things, ...sprites].indexOf(value)}`;
    if (Array.isArray(value)) return value.map((each) => this.describe(each));
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, this.describe(each)]));
  }

  readValues() {
    return this.scene.values.map(({ get }) => get());
  }

  callBack(name, args, body) {
    if (++this.callbackCount <= MOST_CALLBACKS_RECORDED) {
      const [whose, handle, detail] = args;
      const status = typeof handle === 'number' ? this.library.inspect(this.world, handle) : undefined;
      const told = [whose, typeof handle === 'number' ? `handle ${this.handles.indexOf(handle)}` : handle, detail];
      this.trace.push({ callback: name, args: this.describe(told), status, values: this.readValues() });
    }
    this.callsBack[name] = (this.callsBack[name] ?? 0) + 1;
    if (this.next <= this.texts.length && this.callsBack[name] <= MOST_CALLS_BACK) body?.();
  }

  observe() {
    const { library, world, scene, variables } = this;
    return {
      values: this.readValues(),
      statuses: variables.h.map((handle) => library.inspect(world, handle)),
      count: library.animationCount(world),
      completed: library.completedEntities(world),
      animated: scene.tagged(library.Tween),
      faded: scene.tagged(library.Visibility).map((eid) => [eid, ...scene.visibilityOf(eid)]),
      morphs: library
        .findMorphs(world, 'face')
        .sort()
        .map((eid) => ({
          eid,
          output: [...library.morphOutput(world, eid, 'position')],
          weights: library.morphWeights(world, eid),
          fraction: library.morphFraction(world, eid),
        })),
      morphed: scene.tagged(library.Morph),
      groups: variables.groups.map((group) => this.describe([group.state(), group.items(), group.visibleItems()])),
      timelines: variables.lines.map((line) => [line.isActive(), line.time(), line.duration(), line.syncPoint()]),
    };
  }

  attempt(act) {
    const { warn } = console;
    console.warn = (text) => this.warnings.push(text);
    try {
      act();
    } catch (error) {
      this.trace.push({ error: `${error.name}: ${error.message}` });
    } finally {
      console.warn = warn;
    }
  }

  /** Runs the statements up to a share of the script. */
  runTo(share) {
    while (this.next < share * this.texts.length) {
      this.callbackCount = 0;
      this.attempt(this.statements[this.next++]);
      this.trace.push({ after: this.next, callbackCount: this.callbackCount, ...this.observe() });
    }
    return this;
  }

  save(old) {
    const { next, handles, callsBack, told, trace, variables } = this;
    return {
      ...{ next, handles: [...handles], callsBack: [...callsBack], told: [...told], trace: [...trace] },
      variables: Object.values(variables).map((list) => [...list]),
      values: this.readValues(),
      animations: this.library.snapshot(this.world, old?.animations),
    };
  }

  load({ next, handles, callsBack, told, trace, variables, values, animations }) {
    Object.assign(this, { next, handles: [...handles], callsBack: [...callsBack], told: [...told], trace: [...trace] });
    for (const [i, list] of Object.values(this.variables).entries()) Object.assign(list, variables[i]);
    for (const [i, { set }] of this.scene.values.entries()) set(values[i]);
    this.library.restore(this.world, animations);
  }

  /** Ends all that the script has begun, with no callback calling back in. The last of the trace is what is left. */
  async finish() {
    const { library, world, variables } = this;
    this.next = Infinity;
    for (const handle of this.handles) this.attempt(() => library.release(world, handle));
    for (const group of variables.groups) this.attempt(() => group.destroy());
    for (const line of variables.lines) this.attempt(() => line.clear());
    // A cross-fade outlasts an animation that has completed, on whichever channel.
    for (const channel of ['default', 'menu']) library.setChannelScale(world, channel, 1);
    this.attempt(() => library.animationSystem(world, 1000));
    this.trace.push({ after: this.texts.length, ...this.observe() });
    await new Promise(setImmediate);
    this.scene.dispose();
    return this;
  }
}

export const runScript = (library, script, kernel) => new Run(library, script, kernel).runTo(1).finish();

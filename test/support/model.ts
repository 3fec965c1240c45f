/**
 * The rules of playback, stated plainly and slowly: a clip is unrolled into a list of passes on
 * one line of time, and moving the clock visits those that it touches. It shares no code with the engine.
 */

/** Adds a clip's passes, from `start`, to `passes`. Returns where it ends. */
function unroll(clip, start, passes) {
  const once = [];
  let length = clip.duration ?? 0;
  if (clip.type === 'track') once.push({ id: clip.id, begin: 0, end: length, flipped: false });
  if (clip.type === 'call') once.push({ id: clip.id, begin: length / 2, end: length / 2, isCall: true });
  for (const child of clip.children ?? []) {
    length = Math.max(length, unroll(child, clip.type === 'sequence' ? length : 0, once));
  }

  const { delay, loops, loopDelay, yoyo } = clip.timing;
  if (loops === 0) return start;
  for (let loop = 0; loop < loops; loop++) {
    const base = start + delay + loop * (length + loopDelay);
    // Between its own passes, a track holds the end of the earlier one.
    if (clip.type === 'track' && loop > 0 && loopDelay > 0) {
      passes.push({ id: clip.id, begin: base - loopDelay, end: base, held: yoyo && loop % 2 === 0 ? 0 : 1 });
    }
    for (const pass of once) {
      const mirrored = { begin: base + length - pass.end, end: base + length - pass.begin, flipped: !pass.flipped };
      passes.push({ ...pass, ...(yoyo && loop % 2 ? mirrored : { begin: base + pass.begin, end: base + pass.end }) });
    }
  }
  return start + delay + loops * length + (loops - 1) * loopDelay;
}

export function createModel(clip) {
  const passes = [];
  const total = unroll(clip, 0, passes);
  const model = {
    state: 'stopped',
    time: 0,
    backward: false,
    scale: 1,
    values: {},
    calls: [],
    endings: [],
    dead: new Set(),
    /** How many more ms a hit stop slows it to a quarter. */
    slowed: 0,
  };

  function moveTo(time, runsCalls) {
    const from = model.time;
    model.time = Math.min(Math.max(time, 0), total);
    const [low, high] = [Math.min(from, model.time), Math.max(from, model.time)];
    const touched = passes.filter(({ begin, end }) => begin <= high && end >= low);
    touched.sort((a, b) => (model.time < from ? b.begin - a.begin : a.begin - b.begin));
    for (const { id, begin, end, flipped, held, isCall } of touched) {
      const share = Math.min(Math.max((model.time - begin) / (end - begin), 0), 1);
      if (isCall && runsCalls) model.calls.push(id);
      if (!isCall && !model.dead.has(id)) model.values[id] = held ?? (flipped ? 1 - share : share);
    }
  }

  function end(ending) {
    if (model.state !== 'stopped') model.endings.push(ending);
    model.state = 'stopped';
  }

  function moveAndEnd(time, runsCalls) {
    moveTo(time, runsCalls);
    if (model.time === (model.backward ? 0 : total)) end('onComplete');
  }

  return Object.assign(model, {
    total,
    start() {
      if (model.state === 'stopped') {
        model.time = model.backward ? total : 0;
        moveTo(model.time, false);
      }
      model.state = 'running';
    },
    pause: () => model.state === 'running' && (model.state = 'paused'),
    resume: () => model.state === 'paused' && (model.state = 'running'),
    stop: () => end('onCancel'),
    reverse: () => (model.backward = !model.backward),
    setTimeScale: (scale) => (model.scale = scale),
    seek: (time) => moveAndEnd(time, false),
    complete: () => moveAndEnd(model.backward ? 0 : total, false),
    skip: () => moveAndEnd(model.backward ? 0 : total, true),
    pauseAll: () => model.pause(),
    resumeAll: () => model.resume(),
    completeAll: () => model.state !== 'stopped' && model.complete(),
    hitStop: (ms) => (model.slowed = Math.max(model.slowed, ms)),
    step(ms) {
      const slowed = Math.min(ms, model.slowed);
      model.slowed -= slowed;
      if (model.state === 'running')
        moveAndEnd(model.time + (ms - 0.75 * slowed) * model.scale * (model.backward ? -1 : 1), true);
    },
  });
}

/** What one run tells of, in order: its start, its calls by their ids, and its end. */
export function listEvents(clip, backward) {
  const passes = [];
  const total = unroll(clip, 0, passes);
  const calls = passes
    .filter(({ isCall }) => isCall)
    .map(({ id, begin }) => ({ name: id, moment: backward ? total - begin : begin }));
  return [
    { name: 'onStart', moment: backward || total === 0 ? 0 : clip.timing.delay },
    ...calls.sort((a, b) => a.moment - b.moment),
    { name: 'onComplete', moment: total },
  ];
}

/**
 * The mixer's rules, stated plainly. There is a slot for each layer, and each is a pile of animations. A clip gives `ramps`,
 * the values of some columns at its start and end, with `duration` and `isEndless`. A blend gives two `ends`, which are clips.
 */
const ramp = (from, to, ms) => ({ from, to, ms, time: 0 });
const readRamp = ({ from, to, ms, time }) => (time >= ms - 1e-9 ? to : from + ((to - from) * time) / ms);

export function createMixerModel() {
  let state = { ground: { x: 0, y: 0 }, piles: [[], [], []], held: [], all: [], pace: 0 };

  const isLeaving = (animation) => animation !== state.piles[animation.layer].at(-1) || animation.fadeOut !== undefined;
  const partsOf = ({ clip, pace }) => (clip.ends ? clip.ends.map((end, i) => [end, i ? pace : 1 - pace]) : [[clip, 1]]);
  const passOf = (animation) => partsOf(animation).reduce((sum, [{ duration }, share]) => sum + share * duration, 0);

  function phaseOf(animation) {
    const passes = Math.max(animation.time, 0) / passOf(animation);
    return animation.clip.isEndless ? passes % 1 : Math.min(passes, 1);
  }

  function levelOf(animation) {
    const { clip, tail, time, weight, fadeOut, isTurned } = animation;
    const left = Math.max(isTurned ? time : clip.duration - time, 0);
    const end = tail > 0 && !clip.isEndless ? Math.min(left / Math.min(tail, clip.duration), 1) : 1;
    return readRamp(weight) * end * (fadeOut ? readRamp(fadeOut) : 1);
  }

  const enteredOf = ({ fade }) => (fade ? readRamp(fade) : 1);

  /** How far the animation at full weight would take each column from `under`. */
  function addPull(values, under, animation, weight) {
    for (const [{ ramps }, share] of partsOf(animation))
      for (const [key, [from, to]] of Object.entries(ramps))
        values[key] += (from + (to - from) * phaseOf(animation) - under[key]) * share * weight;
  }

  /** On layer 0 each goes over those before it. */
  function lowestOf(pile) {
    const values = { ...state.ground };
    for (const animation of pile) addPull(values, { ...values }, animation, levelOf(animation) * enteredOf(animation));
    return values;
  }

  /** Above that, a pile's animations share one weight. */
  function values() {
    const values = lowestOf(state.piles[0]);
    for (const pile of state.piles.slice(1)) {
      const under = { ...values };
      for (const [place, animation] of pile.entries()) {
        const left = pile.slice(place + 1).reduce((product, over) => product * (1 - enteredOf(over)), 1);
        if (!animation.ending) addPull(values, under, animation, levelOf(animation) * enteredOf(animation) * left);
      }
    }
    return values;
  }

  /** Ends a pile's lowest `count`. On layer 0 what they show stays. */
  function flatten(layer, count) {
    const lowest = state.piles[layer].splice(0, count);
    if (layer === 0) state.ground = lowestOf(lowest);
    for (const animation of lowest) animation.ending ??= 'replaced';
  }

  const placeOf = (animation) => state.piles[animation.layer].indexOf(animation);

  function finishFade(animation) {
    if (!animation.fade) return;
    flatten(animation.layer, placeOf(animation));
    animation.fade = undefined;
    if (animation.ending) flatten(animation.layer, 1);
  }

  function moveTo(animation, time, isSought) {
    const { duration, isEndless } = animation.clip;
    // One that is being faded out never completes, and its clock runs on.
    const runsOn = isLeaving(animation) && !isSought;
    animation.time = runsOn ? time : Math.min(Math.max(time, 0), isEndless ? Infinity : duration);
    animation.isTurned = animation.isBackward;
    if (animation.isBackward ? animation.time > 1e-9 : isEndless || animation.time < duration - 1e-9) return;
    if (isSought) finishFade(animation);
    if (isLeaving(animation)) return;
    animation.ending = 'complete';
    if (animation.hold) state.held[animation.layer] = animation;
    if (!animation.fade) flatten(animation.layer, 1);
  }

  function setPaused(animation, isPaused) {
    if (animation.isPaused === isPaused) return;
    for (const each of state.piles[animation.layer].slice(0, placeOf(animation) + 1))
      each.isPaused = each.isHalted = isPaused;
  }

  function stop(animation) {
    animation.ending = 'stopped';
    flatten(animation.layer, placeOf(animation) + 1);
  }

  function setPace(animation) {
    const before = passOf(animation);
    animation.pace = state.pace;
    if (animation.time > 0 || animation.isTurned) animation.time *= passOf(animation) / before;
  }

  function step(ms) {
    for (const each of state.piles.flat()) if (each.clip.ends && !each.ending && !each.isPaused) setPace(each);
    for (let left = ms; left > 0;) {
      const playing = state.piles.flat().filter(({ ending, isPaused }) => !ending && !isPaused);
      const fading = state.piles.flat().filter(({ isHalted }) => !isHalted);
      const ends = playing.filter((each) => !isLeaving(each) && (each.isBackward || !each.clip.isEndless));
      const part = Math.min(
        left,
        ...ends.map(({ isBackward, time, clip }) => (isBackward ? time : clip.duration - time)),
        ...fading.flatMap(({ fade, fadeOut }) => [fade, fadeOut].flatMap((each) => (each ? each.ms - each.time : []))),
      );
      for (const { fade, fadeOut, weight } of fading)
        for (const each of [fade, fadeOut, weight]) if (each) each.time += part;
      for (const each of playing) moveTo(each, each.time + (each.isBackward ? -part : part), false);
      for (const each of fading) {
        if (placeOf(each) >= 0 && each.fade && readRamp(each.fade) === 1) finishFade(each);
        if (placeOf(each) >= 0 && each.fadeOut && readRamp(each.fadeOut) === 0) stop(each);
      }
      left -= part;
    }
  }

  return {
    all: () => state.all,
    values,
    step,
    /** Returns the animation's place in `all`. */
    play(clip, { layer, crossFade, weight, fadeOut, hold, keepPhase }) {
      const top = state.piles[layer].at(-1);
      const holder = top?.ending ? undefined : top;
      if (holder?.clip.name === clip.name && !holder.fadeOut) return state.all.indexOf(holder);
      if (state.held[layer]?.clip.name === clip.name) return state.all.indexOf(state.held[layer]);
      const animation = { clip, layer, hold, time: 0, pace: state.pace, tail: fadeOut, isPaused: false };
      Object.assign(animation, {
        weight: ramp(weight, weight, 0),
        fade: crossFade > 0 ? ramp(0, 1, crossFade) : undefined,
      });
      if (keepPhase && holder && clip.isEndless) animation.time = phaseOf(holder) * passOf(animation);
      if (crossFade === 0) flatten(layer, Infinity);
      state.held[layer] = undefined;
      state.piles[layer].push(animation);
      return state.all.push(animation) - 1;
    },
    setPace: (pace) => (state.pace = pace),
    pause: (animation) => setPaused(animation, true),
    resume: (animation) => setPaused(animation, false),
    reverse: (animation) => (animation.isBackward = !animation.isBackward),
    seek: (animation, time) => moveTo(animation, time, true),
    stop,
    setWeight: (animation, weight, ms) => (animation.weight = ramp(readRamp(animation.weight), weight, ms)),
    fadeOut(animation, ms) {
      const { fadeOut } = animation;
      if (!(fadeOut && fadeOut.ms - fadeOut.time < ms))
        animation.fadeOut = ramp(fadeOut ? readRamp(fadeOut) : 1, 0, ms);
      animation.isHalted = false;
    },
    snapshot: () => structuredClone(state),
    restore: (saved) => (state = structuredClone(saved)),
  };
}

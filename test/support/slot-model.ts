/**
 * The rules of one slot, stated plainly. It is a pile of animations, each mixed by its weight over what lies under it.
 * A clip gives `ramps`, the values of some columns at its start and end, with `duration` and `isEndless`.
 */
export function createSlotModel(ground) {
  let pile = [];
  const all = [];

  const weightOf = ({ fade }) => (fade ? Math.min(fade.time / fade.ms, 1) : 1);
  function valuesOf(animations) {
    const values = { ...ground };
    for (const animation of animations) {
      const { ramps, duration, isEndless } = animation.clip;
      const time = Math.max(animation.time, 0);
      const share = (isEndless ? time % duration : Math.min(time, duration)) / duration;
      for (const [key, [from, to]] of Object.entries(ramps))
        values[key] += (from + (to - from) * share - values[key]) * weightOf(animation);
    }
    return values;
  }

  const end = (animation, ending) => (animation.ending ??= ending);
  /** Ends the lowest `count`, and leaves what they show. */
  function flatten(count) {
    const lowest = pile.splice(0, count);
    Object.assign(ground, valuesOf(lowest));
    for (const animation of lowest) end(animation, 'replaced');
  }

  function finishFade(animation) {
    if (!animation.fade) return;
    flatten(pile.indexOf(animation));
    animation.fade = undefined;
  }

  function moveTo(animation, time, isSought) {
    const { duration, isEndless } = animation.clip;
    // One that is being faded out never completes, and its clock runs on.
    const isLeaving = animation !== pile.at(-1);
    animation.time = isLeaving && !isSought ? time : Math.min(Math.max(time, 0), isEndless ? Infinity : duration);
    if (animation.isBackward ? animation.time > 0 : isEndless || animation.time < duration) return;
    if (isSought) finishFade(animation);
    if (!isLeaving) end(animation, 'complete');
  }

  function setPaused(animation, isPaused) {
    if (animation.isPaused === isPaused) return;
    animation.isPaused = isPaused;
    for (const each of animation.fade ? pile.slice(0, pile.indexOf(animation) + 1) : []) {
      each.isPaused = isPaused;
      if (each.fade) each.fade.isPaused = isPaused;
    }
  }

  return {
    all,
    values: () => valuesOf(pile),
    /** Returns the animation's place in `all`. */
    play(clip, ms) {
      const top = pile.at(-1);
      if (top?.clip === clip && !top.ending) return all.indexOf(top);
      if (ms === 0) flatten(pile.length);
      pile = [...pile, { clip, time: 0, isPaused: false, fade: ms > 0 ? { ms, time: 0 } : undefined }];
      return all.push(pile.at(-1)) - 1;
    },
    step(ms) {
      for (let left = ms; left > 0; ) {
        const fading = pile.filter(({ fade }) => fade && !fade.isPaused);
        const part = Math.min(left, ...fading.map(({ fade }) => fade.ms - fade.time));
        for (const each of pile)
          if (!each.ending && !each.isPaused) moveTo(each, each.time + (each.isBackward ? -part : part), false);
        for (const { fade } of fading) fade.time += part;
        for (const each of fading) if (each.fade.ms - each.fade.time < 1e-9 && pile.includes(each)) finishFade(each);
        left -= part;
      }
    },
    pause: (animation) => setPaused(animation, true),
    resume: (animation) => setPaused(animation, false),
    reverse: (animation) => (animation.isBackward = !animation.isBackward),
    seek: (animation, time) => moveTo(animation, time, true),
    stop(animation) {
      end(animation, 'stopped');
      if (animation.fade) flatten(pile.indexOf(animation) + 1);
    },
  };
}

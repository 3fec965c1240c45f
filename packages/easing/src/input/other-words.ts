/** What other libraries call our options. */

/** Each of ours, the words that stand for it elsewhere, and how it differs. */
const OPTIONS: readonly (readonly [ours: string, theirs: string, note?: string])[] = [
  ['loops', 'repeat loop iterations', ', which counts all passes and may be Infinity'],
  ['loopDelay', 'repeatDelay'],
  ['ease', 'easing curve'],
  ['yoyo', 'alternate pingPong'],
  ['duration', 'time ms'],
  ['fps', 'frameRate'],
  ['duration', 'fps frameRate', ', in ms for a whole pass'],
  ['frequency', 'speed vibrato'],
  ['strength', 'intensity amplitude'],
  ['from', 'startAt'],
  ['direction', 'reverse reversed'],
  ['autoplay', 'paused'],
  ['onStart', 'onBegin'],
  ['onLoop', 'onRepeat'],
  ['onComplete', 'onFinish onEnd onDone'],
  ['onCancel', 'onStop onInterrupt'],
  ['stiffness', 'tension'],
  ['damping', 'friction'],
];

/** The option of ours that `word` stands for, if this call has it. */
export function translate(word: string, known: ReadonlySet<string>): string {
  const option = OPTIONS.find(([ours, theirs]) => known.has(ours) && theirs.split(' ').includes(word));
  return option ? ` Did you mean '${option[0]}'${option[2] ?? ''}?` : '';
}

/**
 * Runs jobs one at a time, each until it passes its turn or ends. A shared machine's speed swings from one second to the
 * next, so two builds can be compared only in turns that are much shorter than that.
 */
export function inTurns<T>(jobs: readonly ((passTurn: () => Promise<void>) => Promise<T>)[]): Promise<T[]> {
  const waiting: (() => void)[] = [];
  const awaitTurn = (): Promise<void> => new Promise((resume) => waiting.push(resume));
  const letNextRun = (): void => waiting.shift()?.();
  function passTurn(): Promise<void> {
    const turn = awaitTurn();
    letNextRun();
    return turn;
  }
  const results = jobs.map((job) =>
    awaitTurn()
      .then(() => job(passTurn))
      .finally(letNextRun),
  );
  letNextRun();
  return Promise.all(results);
}

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A WeakRef holds on until the end of the task, and buffers are freed one collection after their objects.
  for (let i = 0; i < 2; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
  }
}

/** How many more bytes are in use after `act` than before. */
export async function bytesKeptBy(act) {
  const inUse = async () => {
    await collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = await inUse();
  act();
  return (await inUse()) - before;
}

/** Receives what the game's own code threw during a write. */
export interface ErrorSink {
  fail(error: unknown): void;
}

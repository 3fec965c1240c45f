/** How often a property test runs, given how often it does in a long run. The first runs of both are the same. */
export const scaled = (inLongRun) => (process.env.TEST_LONG === '1' ? inLongRun : Math.ceil(inLongRun / 5));

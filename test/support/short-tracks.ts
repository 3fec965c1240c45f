import * as fc from 'fast-check';

/** What makes a short track of x or y, for the properties of splitting time. */
export const leaf = fc.record({
  key: fc.constantFrom('x', 'y'),
  end: fc.constantFrom('to', 'by', 'from'),
  value: fc.nat(99),
  duration: fc.constantFrom(13, 31, 70),
  delay: fc.constantFrom(0, 9),
});

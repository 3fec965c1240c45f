/**
 * Reads and writes numbers by a computed key, as fast as by a name in the source, and with no generated code.
 *
 * An engine tunes each access in the source for the key that it has met there. One that has met several is many times
 * slower, and boxes every fraction. So the cases below are alike on purpose: each is a site that serves one key.
 * Each returns its own number, only so that no minifier can merge them into one.
 */
// biome-ignore-all lint/complexity/noCommaOperator: it keeps each site to one line.
// biome-ignore-all lint/suspicious/noAssignInExpressions: the same.

type Holder = Record<string | number, unknown>;

/** The site for list elements. */
const ELEMENTS = -1;
/** Keys after this many share the last site. */
const OWN_SITES = 11;

/** Sites for loads and for stores are handed out apart, as every literal's keys are loaded but few keys are stored. */
const loadSites = /* @__PURE__ */ new Map<string, number>();
const storeSites = /* @__PURE__ */ new Map<string, number>();

function siteOf(sites: Map<string, number>, key: string | number): number {
  if (typeof key === 'number') return ELEMENTS;
  if (!sites.has(key) && sites.size < OWN_SITES) sites.set(key, sites.size);
  return sites.get(key) ?? OWN_SITES;
}

export const loadSiteOf = (key: string | number): number => siteOf(loadSites, key);
export const storeSiteOf = (key: string | number): number => siteOf(storeSites, key);

/** Sets `values[i]` to the property, or to NaN if that is no number. */
export function loadProperty(
  site: number,
  holder: Holder,
  key: string | number,
  values: Float64Array,
  i: number,
): number {
  if (site === 0) return ((values[i] = toNumber(holder[key])), 0);
  if (site === 1) return ((values[i] = toNumber(holder[key])), 1);
  if (site === 2) return ((values[i] = toNumber(holder[key])), 2);
  if (site === 3) return ((values[i] = toNumber(holder[key])), 3);
  if (site === 4) return ((values[i] = toNumber(holder[key])), 4);
  if (site === 5) return ((values[i] = toNumber(holder[key])), 5);
  if (site === 6) return ((values[i] = toNumber(holder[key])), 6);
  if (site === 7) return ((values[i] = toNumber(holder[key])), 7);
  if (site === 8) return ((values[i] = toNumber(holder[key])), 8);
  if (site === 9) return ((values[i] = toNumber(holder[key])), 9);
  if (site === 10) return ((values[i] = toNumber(holder[key])), 10);
  if (site === ELEMENTS) return ((values[i] = toNumber(holder[key])), ELEMENTS);
  return ((values[i] = toNumber(holder[key])), OWN_SITES);
}

export function storeProperty(
  site: number,
  holder: Holder,
  key: string | number,
  values: Float64Array,
  i: number,
): number {
  if (site === 0) return ((holder[key] = values[i]), 0);
  if (site === 1) return ((holder[key] = values[i]), 1);
  if (site === 2) return ((holder[key] = values[i]), 2);
  if (site === 3) return ((holder[key] = values[i]), 3);
  if (site === 4) return ((holder[key] = values[i]), 4);
  if (site === 5) return ((holder[key] = values[i]), 5);
  if (site === 6) return ((holder[key] = values[i]), 6);
  if (site === 7) return ((holder[key] = values[i]), 7);
  if (site === 8) return ((holder[key] = values[i]), 8);
  if (site === 9) return ((holder[key] = values[i]), 9);
  if (site === 10) return ((holder[key] = values[i]), 10);
  if (site === ELEMENTS) return ((holder[key] = values[i]), ELEMENTS);
  return ((holder[key] = values[i]), OWN_SITES);
}

const toNumber = (value: unknown): number => (typeof value === 'number' ? value : NaN);

const probe = /* @__PURE__ */ new Float64Array(1);

/** False for NaN too. */
export function holdsNumber(site: number, holder: Holder, key: string | number): boolean {
  loadProperty(site, holder, key, probe, 0);
  return !Number.isNaN(probe[0]);
}

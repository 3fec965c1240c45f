/**
 * Reads and writes numbers by a computed key, as fast as by a name in the source, and with no generated code.
 *
 * An engine tunes each access in the source for the key that it has met there. One that has met several is many times
 * slower, and boxes every fraction. So the cases below are alike on purpose: each is a site that serves one key.
 */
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
): void {
  if (site === 0) values[i] = toNumber(holder[key]);
  else if (site === 1) values[i] = toNumber(holder[key]);
  else if (site === 2) values[i] = toNumber(holder[key]);
  else if (site === 3) values[i] = toNumber(holder[key]);
  else if (site === 4) values[i] = toNumber(holder[key]);
  else if (site === 5) values[i] = toNumber(holder[key]);
  else if (site === 6) values[i] = toNumber(holder[key]);
  else if (site === 7) values[i] = toNumber(holder[key]);
  else if (site === 8) values[i] = toNumber(holder[key]);
  else if (site === 9) values[i] = toNumber(holder[key]);
  else if (site === 10) values[i] = toNumber(holder[key]);
  else if (site === ELEMENTS) values[i] = toNumber(holder[key]);
  else values[i] = toNumber(holder[key]);
}

export function storeProperty(
  site: number,
  holder: Holder,
  key: string | number,
  values: Float64Array,
  i: number,
): void {
  if (site === 0) holder[key] = values[i];
  else if (site === 1) holder[key] = values[i];
  else if (site === 2) holder[key] = values[i];
  else if (site === 3) holder[key] = values[i];
  else if (site === 4) holder[key] = values[i];
  else if (site === 5) holder[key] = values[i];
  else if (site === 6) holder[key] = values[i];
  else if (site === 7) holder[key] = values[i];
  else if (site === 8) holder[key] = values[i];
  else if (site === 9) holder[key] = values[i];
  else if (site === 10) holder[key] = values[i];
  else if (site === ELEMENTS) holder[key] = values[i];
  else holder[key] = values[i];
}

const toNumber = (value: unknown): number => (typeof value === 'number' ? value : NaN);

const probe = /* @__PURE__ */ new Float64Array(1);

/** False for NaN too. */
export function holdsNumber(site: number, holder: Holder, key: string | number): boolean {
  loadProperty(site, holder, key, probe, 0);
  return !Number.isNaN(probe[0]);
}

/** The environment for another project's commands. Started by `npm run`, a child npm would take this checkout for its project. */
export const OUTSIDE_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^npm_(package|lifecycle|config_local)/.test(key)),
);

/** The messages that the working tree words otherwise than the release does, each as `{ was, now, reason }`. */
export const INTENDED = [];

// Tells the time for measuring how long ago something was, also if the phone's clock is put back meanwhile.

const LEEWAY_MS = 1000;

let origin = Date.now() - performance.now();

/** In milliseconds. The steady clock stops while a phone sleeps, so the wall clock counts whenever it is ahead. */
export function now() {
  const wall = Date.now();
  const steady = origin + performance.now();
  if (wall < steady - LEEWAY_MS) return steady;
  origin = wall - performance.now();
  return wall;
}

/** @param {number} time as `now` told it */
export const secondsSince = (time) => Math.max(0, now() - time) / 1000;

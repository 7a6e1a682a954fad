// Imports nothing, so that a run which needs no checker does not load one in order to stop it.

const stoppers: (() => void)[] = [];

export function onStop(stop: () => void): void {
  stoppers.push(stop);
}

/**
 * Ends the type checker's process and frees its programs, which are otherwise kept for later runs until Node exits.
 * It is safe at any time: a run that needs the checker starts it again.
 */
export function stopChecker(): void {
  for (const stop of stoppers.splice(0)) stop();
}

/** The native checker ended or failed while it was answering. */
export class CheckerStopped extends Error {}

/** What the frame sends on the watchdog's port: a sign of life, or that a dialog is about to block it. */
export type WatchdogMessage = 'pong' | 'dialog';

/** The global under which the frame's first script leaves that port for the runner. */
export const watchdogPortName = '__watchdogPort';

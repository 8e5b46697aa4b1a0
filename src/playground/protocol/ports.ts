/**
 * What the frame sends on the watchdog's port: the number that a ping held, that a dialog is about
 * to block it, that a long task is still under the guards, or that it has started or is past the dialog.
 */
export type WatchdogMessage = number | 'dialog' | 'busy' | 'awake';

// The globals under which the frame's first script leaves its two ports for the runner.
export const watchdogPortName = '__watchdogPort';
export const messagePortName = '__messagePort';

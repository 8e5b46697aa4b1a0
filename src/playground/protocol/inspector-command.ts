import type { RequestCommand } from '@de-comp/runtime/devtools/host';

export type { RequestCommand };

/** The runner and the inspector are separate bundles, so commands pass as this event on `window`. */
export const inspectorCommandEvent = 'inspector-command';

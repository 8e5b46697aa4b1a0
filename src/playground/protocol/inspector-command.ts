import type { RequestCommand } from '../../../packages/runtime/src/devtools/requests/request.ts';

export type { RequestCommand };

/** The runner and the inspector are separate bundles, so commands pass as this event on `window`. */
export const inspectorCommandEvent = 'inspector-command';

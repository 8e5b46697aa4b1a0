import type { ReplyMode, RequestCommand } from '@de-comp/runtime/devtools/host';

export type { ReplyMode, RequestCommand };

/** The runner and the inspector are separate bundles, so commands pass as this event on `window`. */
export const inspectorCommandEvent = 'inspector-command';

/** Sent with a program for the preview: what the Requests tab does with replies from the start. */
export interface InspectorSettings {
  replyMode?: ReplyMode;
}

import { trackHandler, trackPromise } from './async-work.js';
import { checkNewHandler, checkRelease, explain } from './explanations.js';
import { exemptFromFreezing, freeze } from './freeze.js';
import { checkBloc, noteObservers, registerBloc } from './instance-checks.js';

declare const process: { env: { NODE_ENV?: string } };

// The core's development-only code. It is reached only through these variables, which are undefined
// in production, so that bundlers drop all of it.
export let devExplain: typeof explain | undefined;
export let devCheckRelease: typeof checkRelease | undefined;
export let devCheckNewHandler: typeof checkNewHandler | undefined;
export let devFreeze: typeof freeze | undefined;
export let devExemptFromFreezing: typeof exemptFromFreezing | undefined;
export let devRegisterBloc: typeof registerBloc | undefined;
export let devCheckBloc: typeof checkBloc | undefined;
export let devNoteObservers: typeof noteObservers | undefined;
export let devTrackHandler: typeof trackHandler | undefined;
export let devTrackPromise: typeof trackPromise | undefined;

try {
  if (process.env.NODE_ENV !== 'production') {
    devExplain = explain;
    devCheckRelease = checkRelease;
    devCheckNewHandler = checkNewHandler;
    devFreeze = freeze;
    devExemptFromFreezing = exemptFromFreezing;
    devRegisterBloc = registerBloc;
    devCheckBloc = checkBloc;
    devNoteObservers = noteObservers;
    devTrackHandler = trackHandler;
    devTrackPromise = trackPromise;
  }
} catch {
  // A browser with no bundler has no `process`, and counts as production.
}

import { explain } from './explanations.js';
import { exemptFromFreezing, freeze } from './freeze.js';
import { checkBloc, noteObservers, registerBloc } from './instance-checks.js';

declare const process: { env: { NODE_ENV?: string } };

interface Development {
  readonly explain: typeof explain;
  readonly freeze: typeof freeze;
  readonly exemptFromFreezing: typeof exemptFromFreezing;
  readonly registerBloc: typeof registerBloc;
  readonly checkBloc: typeof checkBloc;
  readonly noteObservers: typeof noteObservers;
}

/** The core's development-only code. It is reached only from here, so bundlers can drop all of it. */
export let development: Development | undefined;

try {
  if (process.env.NODE_ENV !== 'production') {
    development = { explain, freeze, exemptFromFreezing, registerBloc, checkBloc, noteObservers };
  }
} catch {
  // A browser with no bundler has no `process`, and counts as production.
}

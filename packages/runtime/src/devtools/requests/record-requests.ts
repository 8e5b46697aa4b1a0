import type { RepositoryCall } from '../../testing/control/call.js';
import { wrapContract } from '../../testing/control/wrap-contract.js';
import { runAs } from '../recording/current-work.js';
import { ScriptRecorder } from '../scripts/script-recorder.js';
import type { Repository } from '../scripts/script.js';
import { trackReads } from '../scripts/track-reads.js';
import { RequestLog } from './request-log.js';
import { replyModes, type ReplyMode } from './request.js';

/**
 * The options of {@link recordRequests}.
 *
 * @example
 * ```ts
 * const options: RequestOptions = { mode: 'slow' };
 * ```
 */
export interface RequestOptions {
  /**
   * What happens to replies at first, those of every recorded repository. `'pass'` by default.
   *
   * @example
   * ```ts
   * const options: RequestOptions = { mode: 'hold' };
   * ```
   */
  readonly mode?: ReplyMode;
  /**
   * What **Fail** does. Throw to reject, or return what to deliver instead, such as a failure
   * `Result`. By default it throws an Error.
   *
   * @example
   * ```ts
   * const options: RequestOptions = { failWith: () => failure({ type: 'offline' }) };
   * ```
   */
  readonly failWith?: (call: RepositoryCall) => unknown;
  /**
   * The path of a file that exports a function such as `buildSearchBloc(repository)` for each bloc
   * that uses this repository. A copied test calls it. Without it, you fill in the bloc's arguments.
   *
   * @example
   * ```ts
   * const options: RequestOptions = { builders: 'src/test-builders.ts' };
   * ```
   */
  readonly builders?: string;
}

let shared: { scripts: ScriptRecorder; log: RequestLog } | undefined;
let lastId = 0;

function throwFailure({ method }: RepositoryCall): never {
  throw new Error(`${method} was made to fail in the devtools.`);
}

function checkArguments(repository: unknown, { mode, failWith, builders }: RequestOptions): void {
  const need = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`recordRequests needs ${what}.`);
  };
  const isObject = Object(repository) === repository;
  need(
    isObject && !(repository instanceof Promise),
    `a repository, not ${String(isObject ? 'a promise' : repository)}`,
  );
  need(!mode || replyModes.includes(mode), `mode to be one of ${replyModes.join(', ')}`);
  need(!failWith || typeof failWith === 'function', 'failWith to be a function');
  need(!builders || typeof builders === 'string', 'builders to be the path of a file');
}

/**
 * Lists a repository's calls in the devtools' Requests tab, where you can hold, slow or fail each
 * reply, and copy what a bloc did as a test. Call it in development only, before the blocs are built.
 *
 * @param repository The repository whose calls to list.
 * @param options How replies are treated, and what a copied test builds.
 * @returns The repository to use in its place. It has the same type.
 * @example
 * ```ts
 * const cities = recordRequests({ search: async (query: string) => [query] });
 * ```
 */
export function recordRequests<Contract extends object>(
  repository: Contract,
  options: RequestOptions = {},
): Contract {
  checkArguments(repository, options);
  if (!shared) {
    const scripts = new ScriptRecorder();
    shared = { scripts, log: new RequestLog(scripts) };
  }
  const { scripts, log } = shared;
  const { mode, failWith = throwFailure, builders } = options;
  log.startIn(mode);

  const source: Repository = { id: ++lastId, builders };
  const wrapped = wrapContract(repository, {
    ...log.listenTo(source, failWith),
    // What the repository itself calls is no bloc's request.
    aroundRepository: (work) => runAs(undefined, work),
  });
  return trackReads(wrapped, repository, (read) =>
    scripts.addRead({ kind: 'read', repository: source, ...read }),
  );
}

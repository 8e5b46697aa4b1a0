import type { AnyBloc } from '../../core/bloc-types.js';
import { BlocSubject } from './bloc-subject.js';
import { explore, type Exploration } from './explore.js';
import { checkOptions, isFunction, type ExploreOptions } from './options.js';

/**
 * Runs a bloc under every order of steps, replies, failures and pauses, each with a fresh bloc.
 * Time is simulated meanwhile, so a debounce takes no real time.
 *
 * @param options The scenario, and what has to hold in it.
 * @returns A promise that rejects with a {@link RaceError}, which tells the shortest failing order.
 * @remarks
 * - If there are more orders than `limit`, it runs a seeded sample.
 * - It warns of each reply that it could not hold.
 * @example
 * ```ts
 * class EchoCubit extends Cubit<string> {
 *   constructor(private readonly echo: (text: string) => Promise<string>) {
 *     super('');
 *   }
 *
 *   async say(text: string): Promise<void> {
 *     this.emit(await this.echo(text));
 *   }
 * }
 *
 * // Rejects, because the reply to "Os" can come last.
 * await exploreBloc({
 *   build: (control) => new EchoCubit(control(async (text: string) => text)),
 *   steps: [(cubit) => cubit.say('Os'), (cubit) => cubit.say('Oslo')],
 *   verify: (cubit) => cubit.state === 'Oslo',
 * });
 * ```
 */
export async function exploreBloc<Instance extends AnyBloc>(
  options: ExploreOptions<Instance>,
): Promise<Exploration> {
  const need = checkOptions('exploreBloc', options);
  need(isFunction(options.build), 'build: a function that returns a new bloc');
  need(
    Array.isArray(options.steps) && options.steps.every(isFunction),
    'steps: an array of functions',
  );
  return explore(options, {
    name: 'exploreBloc',
    noun: 'bloc',
    builder: 'build',
    defaultLimit: 2000,
    createSubject: (order) => new BlocSubject(options, order),
  });
}

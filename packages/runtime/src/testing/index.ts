/**
 * Tests a bloc's behaviour, and stands in for one, under any test runner.
 *
 * @module @de-comp/runtime/testing
 */
export { blocTest, type BlocTestOptions } from './bloc-test.js';
export { fakeBloc, type FakeBloc, type FakeBlocOptions, type MethodCall } from './fake-bloc.js';
export type { Expected, Matcher } from './matches.js';
export type { CallStatus, RepositoryCall } from './control/call.js';
export {
  createControl,
  type Control,
  type ControlledCall,
  type ManualControl,
} from './control/create-control.js';
export { exploreBloc } from './explore/explore-bloc.js';
export type { Exploration } from './explore/explore.js';
export type { ExploreOptions, OrderRecord } from './explore/options.js';
export { RaceError } from './explore/race-error.js';

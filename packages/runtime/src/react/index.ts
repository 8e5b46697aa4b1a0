/**
 * Providers, hooks and the View. Wherever a hook or component takes `of`, that is a bloc class to
 * look up in the nearest provider, or an instance.
 *
 * @module @de-comp/runtime/react
 */
// 'use client' is on the modules that need it, so that a Server Component can import the others.
export { BlocProvider, useBloc, type BlocProviderProps, type BlocSource } from './bloc-provider.js';
export {
  BlocBuilder,
  BlocConsumer,
  BlocListener,
  BlocSelector,
  type BlocBuilderProps,
  type BlocListenerProps,
  type BlocSelectorProps,
} from './bloc-components.js';
export type { InitializeData } from './initialize.js';
export { MultiBlocListener, MultiBlocProvider, MultiRepositoryProvider } from './multi.js';
export { repositoryKey, type RepositoryKey } from './repository-key.js';
export {
  RepositoryProvider,
  useRepository,
  type RepositoryProviderProps,
  type RepositorySource,
} from './repository-provider.js';
export { useActions, type ActionHandlers } from './use-actions.js';
export { useBlocListener } from './use-bloc-listener.js';
export { useBlocState } from './use-bloc-state.js';
export { useLocalization } from './use-localization.js';
export { viewContract, type ViewContract } from './view-contract.js';
export { View, type ViewBlocs, type ViewProps } from './view.js';

'use client';

import { useContext, type ReactElement, type ReactNode } from 'react';
import type { NoInfer } from '../core/bloc-types.js';
import { missingProviderError } from './development/use-consumer-development.js';
import { ScopeContext, useProvider, useSlot } from './provider.js';
import type { RepositoryKey } from './repository-key.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a repository is looked up by: a key or its class. */
export type RepositorySource<Repository> =
  RepositoryKey<Repository> | (abstract new (...args: never[]) => Repository);

/** The props of {@link RepositoryProvider}: `of` with either `value` or `create`. */
export type RepositoryProviderProps<Repository> = {
  /** The key or class that Views ask for. */
  of: RepositorySource<Repository>;
  /** Where the repository can be used. */
  children?: ReactNode;
} & (
  | {
      /** A repository that someone else owns. Give either this or `create`. */
      value: NoInfer<Repository>;
      create?: never;
      lazy?: never;
    }
  | {
      /** Builds the repository, once per mount. On unmount it is closed or disposed, if it can be. */
      create: () => NoInfer<Repository>;
      /** `false` builds the repository on mount. By default it is built on first use. */
      lazy?: boolean;
      value?: never;
    }
);

/**
 * Makes a repository available to the Views below.
 *
 * @example
 * ```tsx
 * <RepositoryProvider of={weatherApiKey} value={api}>
 *   <WeatherView />
 * </RepositoryProvider>
 * ```
 */
export function RepositoryProvider<Repository>(
  props: RepositoryProviderProps<Repository>,
): ReactElement {
  return useProvider(props);
}

/**
 * Finds a repository. It is for Views: a component gets its data through its bloc's constructor.
 *
 * @param of The repository's key or class.
 * @returns The repository of the nearest provider above.
 * @throws If no provider above has the key or class.
 * @example
 * ```tsx
 * const api = useRepository(weatherApiKey);
 * ```
 */
export function useRepository<Repository>(of: RepositorySource<Repository>): Repository {
  const slot = useSlot(of, useContext(ScopeContext));
  if (slot) return slot.get()[0] as Repository;
  if (process.env.NODE_ENV !== 'production') {
    throw missingProviderError(of, 'Put a <RepositoryProvider> for it above this View.');
  }
  throw new Error(`No ${of?.name} is provided`);
}

import type { ReactElement, ReactNode } from 'react';
import { useProvider, useSlot } from './scope.js';

declare const provides: unique symbol;

/** Stands for a repository that has an interface and no class. {@link repositoryKey} makes one. */
export interface RepositoryKey<Repository> {
  /** What errors call the repository. */
  readonly name: string;
  /** Carries the type. It does not exist at run time. */
  readonly [provides]: Repository;
}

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
      /** A repository that someone else owns. */
      value: NoInfer<Repository>;
      create?: never;
      lazy?: never;
    }
  | {
      /** Builds the repository, once per mount. On unmount it is closed or disposed, if it can be. */
      create: () => NoInfer<Repository>;
      /** `false` builds the repository on mount instead of on first use. */
      lazy?: boolean;
      value?: never;
    }
);

/**
 * Makes a typed key for a repository. Two keys with one name are still two keys.
 *
 * @example
 * ```ts
 * export const weatherApiKey = repositoryKey<WeatherApi>('WeatherApi');
 * ```
 */
export function repositoryKey<Repository>(name: string): RepositoryKey<Repository> {
  return { name } as RepositoryKey<Repository>;
}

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
 * @throws If no provider above has the key or class.
 * @example
 * ```tsx
 * const api = useRepository(weatherApiKey);
 * ```
 */
export function useRepository<Repository>(of: RepositorySource<Repository>): Repository {
  const slot = useSlot(of);
  if (slot) return slot.fill().value as Repository;
  throw new Error(
    `No ${of?.name} is provided here. Put a <RepositoryProvider> for it above this View.`,
  );
}

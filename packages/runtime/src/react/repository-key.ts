declare const provides: unique symbol;

/** Stands for a repository that has an interface and no class. {@link repositoryKey} makes one. */
export interface RepositoryKey<Repository> {
  /** What errors call the repository. */
  readonly name: string;
  /** Carries the type. It does not exist at run time. */
  readonly [provides]: Repository;
}

/**
 * Makes a typed key for a repository.
 *
 * @param name What errors call the repository.
 * @returns The `of` for {@link RepositoryProvider} and {@link useRepository}.
 * @remarks
 * - Two keys with one name are still two keys. Make each key once, outside any component.
 * @example
 * ```ts
 * export const weatherApiKey = repositoryKey<WeatherApi>('WeatherApi');
 * ```
 */
export function repositoryKey<Repository>(name: string): RepositoryKey<Repository> {
  return { name } as RepositoryKey<Repository>;
}

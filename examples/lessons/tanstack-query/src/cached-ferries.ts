import { failure, success } from '@de-comp/runtime';
import { observeQuery } from '@de-comp/runtime/query';
import type { QueryClient } from '@tanstack/query-core';
import type { FerriesRepository } from './ferries/ferries-contracts';
import type { FerryApi } from './made-up-api';

export function cachedFerries(client: QueryClient, api: FerryApi): FerriesRepository {
  return {
    // #region read
    sailings: (island) =>
      observeQuery(client, {
        queryKey: ['sailings', island],
        queryFn: ({ signal }) => api.sailings(island, signal),
        staleTime: 10_000,
      }),
    // #endregion

    // #region write
    async book(id) {
      const refresh = (): Promise<void> =>
        client.invalidateQueries({ queryKey: ['sailings'] });
      try {
        await api.book(id);
      } catch (cause) {
        // The seat may have gone, or only the reply been lost. Report that at once.
        void refresh();
        return failure({ type: 'failed', cause });
      }
      await refresh();
      return success(undefined);
    },
    // #endregion
  };
}

import { failure, success } from '@de-comp/runtime';
import type { QueryClient } from '@tanstack/query-core';
import type { FerriesRepository } from './ferries/ferries-contracts';
import type { FerryApi } from './made-up-api';
import { observeQuery } from './observe-query';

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
      try {
        await api.book(id);
        return success(undefined);
      } catch (cause) {
        return failure({ type: 'failed', cause });
      } finally {
        // After a failure too: the seat may have gone, or only the reply been lost.
        await client.invalidateQueries({ queryKey: ['sailings'] });
      }
    },
    // #endregion
  };
}

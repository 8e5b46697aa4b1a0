import { failure, success } from '@de-comp/runtime';
import { map, using } from 'rxjs';
import type { ToolsRepository } from '../tools/contracts';
import { api, member, type AppStore } from './store';
import { watch } from './watch';

export function toolsRepository(store: AppStore): ToolsRepository {
  const { tools, borrow } = api.endpoints;
  return {
    // #region slice
    starred: () => watch(store, (state) => state.member.starred),
    toggleStar: (id) => void store.dispatch(member.actions.starToggled(id)),
    // #endregion

    // #region query
    tools: () =>
      using(
        // Requests the entry, and keeps it until the stream ends.
        () => store.dispatch(tools.initiate()),
        () => watch(store, tools.select()),
      ).pipe(
        map(({ data, error, isSuccess, isError }) => ({
          data,
          loading: !isSuccess && !isError,
          failure: isError ? { type: 'failed', cause: error } : undefined,
        })),
      ),
    // #endregion

    // #region mutation
    async borrow(id) {
      // The bloc tracks the write, so the store need not keep its result.
      const { error } = await store.dispatch(borrow.initiate(id, { track: false }));
      return error ? failure({ type: 'failed', cause: error }) : success(undefined);
    },
    // #endregion
  };
}

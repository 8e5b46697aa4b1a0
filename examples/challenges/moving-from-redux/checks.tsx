import { must, settle, type Check } from '../../checks';
import {
  api,
  createStore,
  type AppStore,
} from '../../lessons/moving-from-redux/src/app/store';
import { toolsRepository } from '../../lessons/moving-from-redux/src/app/tools-repository';

/** Each request finds one more drill, so the count says how many were made. */
function countingStore(): AppStore {
  let onShelf = 0;
  return createStore({
    tools: async () => [{ id: 'drill', name: 'Drill', onShelf: ++onShelf }],
    borrow: async () => null,
  });
}

async function answered(store: AppStore): Promise<void> {
  await settle();
  // Redux Toolkit tells of a reply in the next frame, or at the next plain action.
  store.dispatch({ type: 'check' });
}

/** An entry with a subscription is refetched. One without is removed. */
async function invalidate(store: AppStore): Promise<void> {
  store.dispatch(api.util.invalidateTags(['Tool']));
  await answered(store);
}

const isCached = (store: AppStore): boolean =>
  !api.endpoints.tools.select()(store.getState()).isUninitialized;

/** A stream that fails sends no tools, which the first check reports. */
const error = (cause: unknown): void => console.error(cause);

export default [
  {
    name: 'The entry stays while the stream is watched',
    async run() {
      const store = countingStore();
      let drills: number | undefined;
      toolsRepository(store)
        .tools()
        .subscribe({ next: ({ data }) => (drills = data?.[0]?.onShelf), error });
      await answered(store);
      for (const count of [1, 2]) {
        must(
          isCached(store),
          'The stream is watched, but the entry is not in the cache.',
        );
        must(
          drills === count,
          `The server sent a count of ${count}, but the stream has ${drills ?? 'none'}.`,
        );
        await invalidate(store);
      }
    },
  },
  {
    name: 'The entry is released after its last watcher',
    async run() {
      const store = countingStore();
      const tools = toolsRepository(store).tools();
      const [first, second] = [tools.subscribe({ error }), tools.subscribe({ error })];
      await answered(store);
      first.unsubscribe();
      await invalidate(store);
      must(isCached(store), 'One of two watchers left, and the other lost the entry.');
      second.unsubscribe();
      await invalidate(store);
      must(!isCached(store), 'Nobody watches the entry, but it was refetched.');
    },
  },
] satisfies Check[];

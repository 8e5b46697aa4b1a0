import { configureStore } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { using, type Observable } from 'rxjs';
import { watch } from './watch-store';

const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({
    article: build.query<{ title: string }, string>({
      queryFn: (id) => ({ data: { title: `Made-up article ${id}` } }),
    }),
  }),
});

export const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (defaults) => defaults().concat(api.middleware),
});

// #region query
const { article } = api.endpoints;
type ArticleEntry = ReturnType<ReturnType<typeof article.select>>;

export function watchArticle(id: string): Observable<ArticleEntry> {
  return using(
    // Loads the entry, and keeps it in the cache until the stream is unsubscribed.
    () => store.dispatch(article.initiate(id)),
    () => watch(store, article.select(id)),
  );
}
// #endregion

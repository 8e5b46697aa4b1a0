// The app's Redux code, as it was before the move. It knows nothing of blocs.
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { createApi, type BaseQueryFn } from '@reduxjs/toolkit/query/react';
import type { Server, ToolRecord } from './made-up-server';

/** Stands in for `fetchBaseQuery`. */
const callServer: BaseQueryFn<(server: Server) => Promise<unknown>> = (
  call,
  { extra },
) =>
  call(extra as Server).then(
    (data) => ({ data }),
    (error) => ({ error: String(error) }),
  );

// #region store
export const api = createApi({
  baseQuery: callServer,
  tagTypes: ['Tool'],
  // The default is 60 seconds, which is long to wait in a demo.
  keepUnusedDataFor: 3,
  endpoints: (build) => ({
    tools: build.query<ToolRecord[], void>({
      query: () => (server) => server.tools(),
      providesTags: ['Tool'],
    }),
    borrow: build.mutation<null, string>({
      query: (id) => (server) => server.borrow(id),
      invalidatesTags: ['Tool'],
    }),
  }),
});

export const member = createSlice({
  name: 'member',
  initialState: { starred: ['drill'], notice: '' },
  reducers: {
    starToggled(state, { payload: id }: PayloadAction<string>) {
      const others = state.starred.filter((other) => other !== id);
      state.starred = state.starred.includes(id) ? others : [...others, id];
    },
    notified(state, { payload }: PayloadAction<string>) {
      state.notice = payload;
    },
  },
});
// #endregion

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Redux infers it.
export function createStore(server: Server) {
  return configureStore({
    reducer: { api: api.reducer, member: member.reducer },
    middleware: (defaults) =>
      defaults({ thunk: { extraArgument: server } }).concat(api.middleware),
  });
}

export type AppStore = ReturnType<typeof createStore>;
export type RootState = ReturnType<AppStore['getState']>;

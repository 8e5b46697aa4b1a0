import { filters, type OverviewBloc } from '@components/todos-overview';
import { persist, webStorage } from '@de-comp/runtime/persistence';
import * as v from 'valibot';

/** Keeps the filter through a reload. Each tab has its own. */
export function rememberFilter(overview: OverviewBloc): OverviewBloc {
  persist(overview, {
    key: 'todos-filter',
    version: 1,
    storage: webStorage('sessionStorage'),
    schema: v.picklist(filters),
    select: ({ filter }) => filter,
    merge: (filter, state) => ({ ...state, filter }),
  });
  return overview;
}

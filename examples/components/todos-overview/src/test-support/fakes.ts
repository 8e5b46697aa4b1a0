import { success, type StreamResult } from '@de-comp/runtime';
import { BehaviorSubject, Subject } from 'rxjs';
import { vi } from 'vitest';
import type {
  OverviewFailure,
  OverviewRepository,
  OverviewTodo,
} from '../data/overview-repository';
import type { OverviewLocalization } from '../localization/overview-localization';

export const milk: OverviewTodo = {
  id: 'm',
  title: 'Milk',
  description: '',
  completed: false,
};
export const eggs: OverviewTodo = {
  id: 'e',
  title: 'Eggs',
  description: 'Six',
  completed: true,
};

export function listOf(
  data: readonly OverviewTodo[],
  failure?: OverviewFailure,
): StreamResult<readonly OverviewTodo[], OverviewFailure> {
  return { data, loading: false, failure };
}

export function fakeRepository(todos: readonly OverviewTodo[] = [milk, eggs]) {
  const succeed = async () => success(undefined);
  return {
    todos: new BehaviorSubject(listOf(todos)),
    unconfirmed: new Subject<readonly string[]>(),
    dismissUnconfirmed: vi.fn(),
    setCompleted: vi.fn<OverviewRepository['setCompleted']>(succeed),
    delete: vi.fn<OverviewRepository['delete']>(succeed),
    restore: vi.fn<OverviewRepository['restore']>(succeed),
  };
}

export const text: OverviewLocalization = {
  loading: 'Loading',
  filterLabel: 'Show',
  filters: { all: 'All', active: 'Active', completed: 'Completed' },
  empty: { all: 'None at all', active: 'None active', completed: 'None completed' },
  toggleAll: 'Toggle all',
  clearCompleted: 'Clear',
  undo: 'Undo',
  dismiss: 'Dismiss',
  failures: {
    storageFull: 'Full',
    storageBlocked: 'Blocked',
    dataUnreadable: 'Unreadable',
    dataNewer: 'Newer',
    conflict: 'Changed',
    outcomeUnknown: 'No reply',
  },
  unconfirmed: (titles) => `Unconfirmed: ${titles.join()}`,
  remaining: (count) => `${count} left`,
  deleted: (count) => `${count} deleted`,
  editTodo: (title) => `Edit ${title}`,
  deleteTodo: (title) => `Delete ${title}`,
};

import type { RecoveryEntry, RecoveryRepository } from '@components/todos-recovery';
import { success } from '@de-comp/runtime';
import { BehaviorSubject } from 'rxjs';

// A made-up stored list that was cut short. With no entries, the component shows nothing.
const unreadable = new BehaviorSubject<readonly RecoveryEntry[]>([
  { key: 'todos', text: '[{"title":"Water the toma' },
]);

export const recoveryRepository: RecoveryRepository = {
  entries: unreadable.asObservable(),
  async discard(entries) {
    const keys = new Set(entries.map(({ key }) => key));
    unreadable.next(unreadable.value.filter(({ key }) => !keys.has(key)));
    return success(undefined);
  },
};

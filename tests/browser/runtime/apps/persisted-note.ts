import { Cubit } from '@de-comp/runtime';
import { indexedDbStorage, persist } from '@de-comp/runtime/persistence';
import * as v from 'valibot';

class NoteCubit extends Cubit<string> {
  edit(text: string): void {
    this.emit(text);
  }
}

// Two blocs, because their last writes compete for the database.
for (const key of ['title', 'body']) {
  const note = new NoteCubit('');
  const storage = indexedDbStorage();
  await persist(note, { key, version: 1, storage, schema: v.string(), delay: 600_000 }).restored;

  const field = Object.assign(document.createElement('input'), {
    value: note.state,
    ariaLabel: key,
  });
  field.addEventListener('input', () => note.edit(field.value));
  document.body.append(field);
}

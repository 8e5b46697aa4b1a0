import { Cubit } from '@de-comp/runtime';
import { indexedDbStorage, persist } from '@de-comp/runtime/persistence';
import * as v from 'valibot';

class TextCubit extends Cubit<string> {
  edit(text: string): void {
    this.emit(text);
  }
}

const cubit = new TextCubit('');
const storage = indexedDbStorage();
const persisted = persist(cubit, { key: 'text', version: 1, storage, schema: v.string() });
await persisted.restored;

Object.assign(window, {
  restoredText: cubit.state,
  save(text: string): Promise<unknown> {
    cubit.edit(text);
    return persisted.flush();
  },
});

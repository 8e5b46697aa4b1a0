import { Cubit } from '@de-comp/runtime';
import {
  persist,
  type PersistenceErrorKind,
  type StateStorage,
} from '@de-comp/runtime/persistence';
import * as v from 'valibot';

const schema = v.object({
  size: v.pipe(v.number(), v.minValue(12), v.maxValue(28)),
  serif: v.boolean(),
});

type Preferences = v.InferOutput<typeof schema>;
type PreferencesAction = { type: 'storageFailed'; kind: PersistenceErrorKind };

export class PreferencesCubit extends Cubit<Preferences, PreferencesAction> {
  constructor(storage: StateStorage) {
    super({ size: 16, serif: false });

    persist(this, {
      key: 'reader',
      version: 2,
      storage,
      schema,
      onFailure: ({ kind }) => this.emitAction({ type: 'storageFailed', kind }),
    });
  }

  resize(by: number): void {
    this.emit({
      ...this.state,
      size: Math.min(Math.max(this.state.size + by, 12), 28),
    });
  }

  toggleSerif(): void {
    this.emit({ ...this.state, serif: !this.state.serif });
  }
}

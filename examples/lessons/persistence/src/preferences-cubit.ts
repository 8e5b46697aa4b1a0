import { Cubit } from '@de-comp/runtime';
import {
  persist,
  type PersistenceErrorKind,
  type StateStorage,
} from '@de-comp/runtime/persistence';
import * as v from 'valibot';

// #region format
const schema = v.object({
  size: v.pipe(v.number(), v.minValue(12), v.maxValue(28)),
  serif: v.boolean(),
});

// Version 1 had `large: boolean` where version 2 has `size`.
const version1 = v.object({ large: v.boolean(), serif: v.boolean() });

function fromVersion1(data: unknown): unknown {
  const { large, serif } = v.parse(version1, data);
  return { size: large ? 24 : 16, serif };
}
// #endregion

type Preferences = v.InferOutput<typeof schema>;
type PreferencesAction = { type: 'storageFailed'; kind: PersistenceErrorKind };

export class PreferencesCubit extends Cubit<Preferences, PreferencesAction> {
  // #region persist
  constructor(storage: StateStorage) {
    super({ size: 16, serif: false });

    persist(this, {
      key: 'reader',
      version: 2,
      storage,
      schema,
      migrations: { 1: fromVersion1 },
      onFailure: ({ kind }) => this.emitAction({ type: 'storageFailed', kind }),
    });
  }
  // #endregion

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

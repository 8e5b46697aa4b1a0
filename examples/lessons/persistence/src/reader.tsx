import type { PersistenceErrorKind } from '@de-comp/runtime/persistence';
import { useActions, useBloc, useBlocState } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { PreferencesCubit } from './preferences-cubit';

const notices: Record<PersistenceErrorKind, string> = {
  corrupt: 'Your preferences were damaged.',
  newer: 'Your preferences come from a newer release.',
  readFailed: 'Your preferences could not be read.',
  writeFailed: 'A change could not be saved.',
};

export function Reader(): ReactNode {
  const preferences = useBloc(PreferencesCubit);
  const { size, serif } = useBlocState(PreferencesCubit);
  const [notice, setNotice] = useState<string>();
  useActions(PreferencesCubit, {
    storageFailed: ({ kind }) => setNotice(notices[kind]),
  });

  return (
    <section className="card">
      <p style={{ fontSize: size, fontFamily: serif ? 'serif' : undefined }}>
        {`Easy on the eye at ${size} pixels.`}
      </p>
      <div className="row">
        <button onClick={() => preferences.resize(-2)}>Smaller</button>
        <button onClick={() => preferences.resize(2)}>Larger</button>
        <button aria-pressed={serif} onClick={() => preferences.toggleSerif()}>
          Serif
        </button>
      </div>
      {notice && (
        <p className="error" role="alert">
          {notice}
        </p>
      )}
    </section>
  );
}

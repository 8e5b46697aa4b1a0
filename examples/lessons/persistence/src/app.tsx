import { webStorage } from '@de-comp/runtime/persistence';
import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import { useMemo, useState, type ReactNode } from 'react';
import { GlassStorage } from './glass-storage';
import { PreferencesCubit } from './preferences-cubit';
import { Reader } from './reader';
import { samples } from './samples';

export function App(): ReactNode {
  const storage = useMemo(() => new GlassStorage(webStorage()), []);
  const items = Object.entries(useBlocState(storage));
  const [starts, setStarts] = useState(0);

  function restart(found?: string): void {
    if (found) void webStorage().setItem('reader', found);
    setStarts(starts + 1);
  }

  return (
    <>
      <BlocProvider
        key={starts}
        of={PreferencesCubit}
        create={() => new PreferencesCubit(storage)}
      >
        <Reader />
      </BlocProvider>
      <div className="row">
        <button className="primary" onClick={() => restart()}>
          Reopen
        </button>
      </div>
      <p className="muted">Or reopen it on other stored data:</p>
      <div className="row">
        {Object.entries(samples).map(([name, text]) => (
          <button key={name} onClick={() => restart(text)}>
            {name}
          </button>
        ))}
      </div>
      <section className="card">
        <div className="row spread">
          <h2>In the storage</h2>
          <label className="row">
            <input
              type="checkbox"
              onChange={(event) => (storage.isFull = event.target.checked)}
            />
            Full
          </label>
        </div>
        {items.length === 0 && <p className="muted">Nothing yet.</p>}
        {items.map(([key, text]) => (
          <div key={key}>
            <span className="badge">{key}</span>
            <pre>{text}</pre>
          </div>
        ))}
      </section>
    </>
  );
}

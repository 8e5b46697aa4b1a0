import { useState, type ReactNode } from 'react';
import { Library } from './library';
import { ProgressView, ShelfView } from './views';

const library = new Library([
  { title: 'Middlemarch', read: true },
  { title: 'Frankenstein', read: false },
  { title: 'Kokoro', read: false },
]);

export function App(): ReactNode {
  const [shown, setShown] = useState(true);
  const fromElsewhere = (): void => library.save({ title: 'Kokoro', read: true });
  return (
    <>
      <div className="row">
        <button onClick={() => setShown(!shown)}>
          {`${shown ? 'Unmount' : 'Mount'} progress`}
        </button>
        <button onClick={fromElsewhere}>Finish Kokoro elsewhere</button>
      </div>
      <ShelfView library={library} />
      {shown && <ProgressView library={library} />}
    </>
  );
}

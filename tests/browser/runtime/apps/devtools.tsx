import { Cubit } from '@de-comp/runtime';
import { Devtools, startRecorder } from '@de-comp/runtime/devtools';
import { useBlocState } from '@de-comp/runtime/react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

class CounterCubit extends Cubit<number> {
  increment(): void {
    this.emit(this.state + 1);
  }
}

const recorder = startRecorder();
const counter = new CounterCubit(0);

function App(): ReactElement {
  return (
    <>
      <button onClick={() => counter.increment()}>Count {useBlocState(counter)}</button>
      <Devtools recorder={recorder} theme="dark" />
    </>
  );
}

createRoot(document.getElementById('root')!).render(<App />);

import { Bloc, Cubit, localized, type LocalizationInput } from '@de-comp/runtime';
import {
  useActions,
  useBloc,
  useBlocState,
  useLocalization,
  View,
  viewContract,
} from '@de-comp/runtime/react';
import { StrictMode, useEffect, useState, version, type PropsWithChildren } from 'react';

type CounterEvent = { type: 'initialize' } | { type: 'added' };
type CounterAction = { type: 'started' } | { type: 'reached'; count: number };
type Text = { add: string };

class CounterBloc extends Bloc<CounterEvent, number, CounterAction, Text> {
  #hasStarted = false;

  constructor(start: number, localization: LocalizationInput<Text>, onClose: () => void) {
    super(start, { localization });
    this.on('initialize', (_, { emitAction }) => {
      if (this.#hasStarted) return;
      this.#hasStarted = true;
      this.disposables.add(onClose);
      emitAction({ type: 'started' });
    });
    this.on('added', (_, { emit, emitAction }) => {
      emit(this.state + 1);
      emitAction({ type: 'reached', count: this.state });
    });
  }
}

class TextCubit extends Cubit<Text> {
  translate() {
    this.emit({ add: 'Hinzufügen' });
  }
}

const contract = viewContract({ counter: CounterBloc });

function Widget() {
  const bloc = useBloc(CounterBloc);
  useEffect(() => bloc.add({ type: 'initialize' }), [bloc]);
  return (
    <>
      <output>{useBlocState(CounterBloc)}</output>
      <button onClick={() => bloc.add({ type: 'added' })}>
        {useLocalization(CounterBloc).add}
      </button>
    </>
  );
}

function Coordinator({ note, children }: PropsWithChildren<{ note: (text: string) => void }>) {
  useActions(CounterBloc, {
    started: () => note('started'),
    reached: ({ count }) => note(`reached ${count}`),
  });
  return children;
}

function Page({ start }: { start: number }) {
  const [text] = useState(() => new TextCubit({ add: 'Add' }));
  const [notes, setNotes] = useState<string[]>([]);
  const [isShown, setShown] = useState(true);
  const note = (line: string) => setNotes((earlier) => [...earlier, line]);
  const counter = () =>
    new CounterBloc(
      start,
      localized(text, (current) => current),
      () => note('closed'),
    );

  return (
    <main>
      {notes.length > 0 && <p>Hydrated by React {version}</p>}
      {isShown && (
        <View contract={contract} blocs={{ counter }}>
          <Coordinator note={note}>
            <Widget />
          </Coordinator>
        </View>
      )}
      <button onClick={() => text.translate()}>Deutsch</button>
      <button onClick={() => setShown(false)}>Remove</button>
      <ol>
        {notes.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ol>
    </main>
  );
}

export function app(address: URL) {
  return (
    <StrictMode>
      <Page start={Number(address.searchParams.get('start'))} />
    </StrictMode>
  );
}

import { useBloc, useBlocState, View, viewContract } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { searchCities } from './cities';
import { Results } from './results';
import { SearchBloc } from './search-bloc';
import { SearchCubit } from './search-cubit';

function Race(): ReactNode {
  const cubit = useBloc(SearchCubit);
  const bloc = useBloc(SearchBloc);
  const [typed, setTyped] = useState('');

  function type(query: string): void {
    setTyped(query);
    // #region calls
    void cubit.find(query);
    bloc.add({ type: 'queryChanged', query });
    // #endregion
  }

  return (
    <>
      <div className="row">
        <input
          className="grow"
          aria-label="City"
          placeholder="City"
          value={typed}
          onChange={(event) => type(event.target.value)}
        />
        <button className="primary" onClick={() => ['l', 'li', 'lis'].forEach(type)}>
          Type “lis” fast
        </button>
      </div>
      <Results title="Cubit" typed={typed} matches={useBlocState(SearchCubit)} />
      <Results title="Bloc" typed={typed} matches={useBlocState(SearchBloc)} />
    </>
  );
}

const contract = viewContract({ cubit: SearchCubit, bloc: SearchBloc });

export function App(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        cubit: () => new SearchCubit(searchCities),
        bloc: () => new SearchBloc(searchCities),
      }}
    >
      <Race />
    </View>
  );
}

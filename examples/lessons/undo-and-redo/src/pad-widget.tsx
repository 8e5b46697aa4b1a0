import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PadCubit } from './pad-cubit';
import { PadLayout } from './pad-layout';

// #region buttons
export function HistoryButtons(): ReactNode {
  const { history } = useBloc(PadCubit);
  const { canUndo, canRedo } = useBlocState(history);
  return (
    <div className="row">
      <button disabled={!canUndo} onClick={() => history.undo()}>
        Undo
      </button>
      <button disabled={!canRedo} onClick={() => history.redo()}>
        Redo
      </button>
    </div>
  );
}
// #endregion

export function PadWidget(): ReactNode {
  const pad = useBloc(PadCubit);
  const filled = useBlocState(PadCubit, (state) => state.filled);
  return (
    <PadLayout
      filled={filled}
      onStart={(pixel) => pad.startStroke(pixel)}
      onContinue={(pixel) => pad.continueStroke(pixel)}
      onEnd={() => pad.endStroke()}
    />
  );
}

import { useBlocState, viewContract } from '@de-comp/runtime/react';
import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { JourneyBloc, type End } from './journey-bloc';

export const journeyContract = viewContract({ journey: JourneyBloc });

const FieldContext = createContext<ComponentType<{ end: End }>>(() => null);

export const FieldSlot = FieldContext.Provider;

export function JourneyWidget(): ReactNode {
  const { from, to, status } = useBlocState(JourneyBloc);
  const Field = useContext(FieldContext);
  const summary = {
    incomplete: 'Choose two stations.',
    sameStation: 'You are already there.',
    ready: `From ${from} to ${to}.`,
  };
  return (
    <section className="card">
      <h2>Plan a journey</h2>
      <Field end="from" />
      <Field end="to" />
      <p className={status === 'sameStation' ? 'error' : 'notice'} role="status">
        {summary[status]}
      </p>
    </section>
  );
}

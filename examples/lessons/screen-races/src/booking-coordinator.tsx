import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { SeatsBloc } from './seats/seats-bloc';
import { TicketBloc } from './ticket/ticket-bloc';

export function BookingCoordinator({ children }: PropsWithChildren): ReactNode {
  const ticket = useBloc(TicketBloc);
  const seats = useBloc(SeatsBloc);

  useActions(TicketBloc, {
    trainChosen: ({ city }) => seats.add({ type: 'initialize', city }),
  });

  // #region held
  useActions(SeatsBloc, {
    seatHeld: ({ seat }) => {
      ticket.add({ type: 'seatAdded', seat });
    },
  });
  // #endregion

  return children;
}

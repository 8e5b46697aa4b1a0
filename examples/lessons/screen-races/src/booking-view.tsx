import { View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { BookingCoordinator } from './booking-coordinator';
import { SeatsBloc, type SeatsRepository } from './seats/seats-bloc';
import { seatsContract, SeatsWidget } from './seats/seats-widget';
import { TicketBloc } from './ticket/ticket-bloc';
import { ticketContract, TicketWidget } from './ticket/ticket-widget';

const contract = viewContract({}, ticketContract, seatsContract);

export function BookingView({ seats }: { seats: SeatsRepository }): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{
        ticket: () => new TicketBloc('Oslo'),
        seats: () => new SeatsBloc(seats),
      }}
      initialize={{ seats: { city: 'Oslo' } }}
    >
      <BookingCoordinator>
        <TicketWidget />
        <SeatsWidget />
      </BookingCoordinator>
    </View>
  );
}

// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { BookingView } from './booking-view';
import { sampleSeats } from './sample-seats';

// This test fails until the Coordinator is fixed.
// #region explore
test('a ticket to Rome never has a seat in coach A', () =>
  exploreView({
    render: (control) => <BookingView seats={control(sampleSeats)} />,
    steps: [
      {
        when: () => screen.queryByText('A3') !== null,
        run: () => fireEvent.click(screen.getByText('A3')),
      },
      () => fireEvent.click(screen.getByText('Rome')),
    ],
    failWith: () => {
      throw new Error('offline');
    },
    always: (page) => expect(page.textContent).not.toMatch(/→ Rome.*Seat A/),
    verify: (page) => expect(page.textContent).not.toMatch(/Loading|Holding/),
  }));
// #endregion

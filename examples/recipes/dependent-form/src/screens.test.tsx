// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { FormView } from './app/form-view';
import { sampleDelivery } from './app/sample-delivery';

const field = (label: string) => screen.queryByLabelText<HTMLSelectElement>(label);
const choose = (label: string, value: string) => ({
  when: () => field(label) !== null,
  run: () => fireEvent.change(field(label)!, { target: { value } }),
});

test('the cities are those of the country, however fast it is changed', () =>
  exploreView({
    render: (control) => <FormView delivery={control(sampleDelivery())} />,
    steps: [
      choose('Country', 'Norway'),
      choose('Country', 'Portugal'),
      () => screen.queryByText('Try again')?.click(),
    ],
    failWith: () => Promise.reject(new Error('offline')),
    limit: 15,
    always() {
      const city = field('Country')?.value === 'Norway' ? 'Oslo' : 'Lisbon';
      if (field('City')) expect(field('City')?.textContent).toContain(city);
    },
    verify: (page, { calls, failedCalls }) =>
      expect(page.textContent).toContain(
        failedCalls.includes(calls.at(-1)!) ? 'could not be loaded' : 'Lisbon',
      ),
  }));

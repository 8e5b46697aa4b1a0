// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { english } from './app';
import { Gallery } from './gallery';
import { PollenBloc } from './pollen-bloc';
import { PollenWidget } from './pollen-widget';

test('the Widget picks a Layout for each state and turns its callback into an event', async () => {
  const readings = [undefined, 7];
  const bloc = new PollenBloc({ level: async () => readings.shift() }, english);
  const { container } = render(
    <BlocProvider of={PollenBloc} value={bloc}>
      <PollenWidget />
    </BlocProvider>,
  );
  expect(container.textContent).toBe('Counting pollen…');

  act(() => bloc.add({ type: 'initialize' }));
  await screen.findByText('No reading');
  fireEvent.click(screen.getByText('Reload'));
  await screen.findByText('Pollen: 7 of 10');
});

test('every Layout draws with no provider above it', () => {
  const { container } = render(<Gallery text={english} />);
  expect(container.textContent).toMatch(
    /Counting pollen.*No reading.*Pollen: 10 of 10/,
  );
});

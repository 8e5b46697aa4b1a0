// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import { MemoryRouter, useLocation } from 'react-router';
import { expect, test } from 'vitest';
import { fakeHome } from '../../test-support/fake-home';
import { HomeCoordinator } from './home-coordinator';

const Address = () => useLocation().pathname;

test('opens the editor’s route on each Action', async () => {
  const { home, overview, wrapper } = fakeHome();
  const { container } = render(
    <MemoryRouter>
      <HomeCoordinator>
        <Address />
      </HomeCoordinator>
    </MemoryRouter>,
    { wrapper },
  );

  await act(async () => home.emitAction({ type: 'newTodoRequested' }));
  expect(container.textContent).toBe('/new');

  await act(async () => overview.emitAction({ type: 'editRequested', id: 'a/b' }));
  expect(container.textContent).toBe('/edit/a%2Fb');
});

// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';

test('the app starts without an error', async () => {
  // The clock stays still, so that no timer of the app fires after the page is gone.
  vi.useFakeTimers();
  const reported = vi.spyOn(console, 'error');
  document.body.innerHTML = '<div id="root"></div>';

  await act(() => import('./{{entry}}'));

  expect(reported).not.toHaveBeenCalled();
});

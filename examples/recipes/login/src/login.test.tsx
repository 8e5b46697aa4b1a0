// @vitest-environment jsdom
import { failure, observeBlocs, success } from '@de-comp/runtime';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { App } from './app/app';
import type { LoginRepository } from './login/contracts';

function signInTwice() {
  fireEvent.change(screen.getByLabelText('Username'), { target: { value: ' guest ' } });
  fireEvent.change(screen.getByLabelText('Password'), {
    target: { value: ' secret ' },
  });
  fireEvent.click(screen.getByRole('button'));
  fireEvent.click(screen.getByRole('button'));
}

test('fails, signs in and signs out, and no observer logs the password', async () => {
  const log: unknown[] = [];
  const record = (_: unknown, value: unknown) => void log.push(value);
  onTestFinished(observeBlocs({ onEvent: record, onChange: record, onAction: record }));
  const signIn = vi
    .fn<LoginRepository['signIn']>()
    .mockResolvedValueOnce(failure({ type: 'wrongCredentials' }))
    .mockResolvedValueOnce(success({ name: 'guest' }));
  render(<App server={{ signIn }} />);

  signInTwice();
  await screen.findByText('The username or password is wrong.');
  expect(signIn).toHaveBeenCalledExactlyOnceWith(
    'guest',
    ' secret ',
    expect.anything(),
  );

  signInTwice();
  expect(await screen.findByText('Hello, guest')).toBe(document.activeElement);

  fireEvent.click(screen.getByText('Sign out'));
  expect(screen.getByLabelText<HTMLInputElement>('Password').value).toBe('');
  expect(JSON.stringify(log)).toContain('guest');
  expect(JSON.stringify(log)).not.toContain('secret');
});

test('leaving the screen aborts the request', async () => {
  const signIn = vi.fn<LoginRepository['signIn']>(() => new Promise(() => {}));
  const { unmount } = render(<App server={{ signIn }} />);
  signInTwice();
  unmount();
  await waitFor(() => expect(signIn.mock.calls[0]?.[2].aborted).toBe(true));
});

// @vitest-environment jsdom
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { emailText } from './app/english';
import type { Accounts } from './app/sample-accounts';
import { SignUpView } from './app/sign-up-view';
import { EmailFieldBloc } from './fields/field-bloc';

afterEach(() => void vi.useRealTimers());

const fill = (label: string, value: string) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const submit = () => fireEvent.click(screen.getByRole('button'));

test('leads from an empty form, past a refusal and a failure, to one account', async () => {
  const signUp = vi
    .fn<Accounts['signUp']>()
    .mockResolvedValueOnce('emailTaken')
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValueOnce('created');
  render(<SignUpView accounts={{ signUp, isTaken: () => new Promise(() => {}) }} />);

  submit();
  await screen.findByText('Enter your phone number.');
  await waitFor(() =>
    expect(document.activeElement).toBe(screen.getByLabelText('Email')),
  );

  fill('Email', 'first@example.com');
  fill('Phone', '＋４４ 7700 900-123');
  submit();
  await screen.findByText('That address already has an account.');

  fill('Email', ' second@example.com ');
  submit();
  await screen.findByRole('alert');

  submit();
  submit();
  await screen.findByText('Signed up as second@example.com, +447700900123.');
  expect(signUp).toHaveBeenCalledTimes(3);
});

test('a slow verdict on an earlier address does not mark a later one', async () => {
  vi.useFakeTimers();
  const isTaken = (value: string) =>
    new Promise<boolean>((resolve) =>
      setTimeout(resolve, 1000, value === 'a@example.com'),
    );
  const bloc = new EmailFieldBloc(emailText, { isTaken });

  bloc.add({ type: 'edited', input: 'a@example.com' });
  await vi.advanceTimersByTimeAsync(500);
  bloc.add({ type: 'edited', input: 'b@example.com' });
  await vi.runAllTimersAsync();
  expect(bloc.state).toMatchObject({ problem: undefined, checking: false });

  bloc.add({ type: 'edited', input: 'a@example.com' });
  await vi.runAllTimersAsync();
  expect(bloc.state.problem).toBe('taken');
});

test('a check that fails does not block the address', async () => {
  const bloc = new EmailFieldBloc(emailText, {
    isTaken: () => Promise.reject(new Error('offline')),
  });
  bloc.add({ type: 'edited', input: 'a@example.com' });
  await bloc.settled();
  expect(bloc.state).toMatchObject({ problem: undefined, checking: false });
});

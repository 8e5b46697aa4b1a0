// @vitest-environment jsdom
import { failure, success } from '@de-comp/runtime';
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app/app';

const signIn = async (name: string) => success({ name });

const signInAs = (value: string) => ({
  when: () => screen.queryByLabelText('Username') !== null,
  run() {
    fireEvent.change(screen.getByLabelText('Username'), { target: { value } });
    fireEvent.change(screen.getByLabelText('Password'), {
      target: { value: 'secret' },
    });
    fireEvent.click(screen.getByText(/^Sign(ing)? in/));
  },
});

test('the screen greets whoever signed in last, or says why not', () =>
  exploreView({
    render: (control) => <App server={control({ signIn })} />,
    steps: [
      signInAs('ada'),
      () => screen.queryByText('Sign out')?.click(),
      signInAs('bo'),
    ],
    failWith: () => failure({ type: 'unavailable' }),
    verify(page, { calls, failedCalls }) {
      const last = calls.at(-1)!;
      expect(page.textContent).toContain(
        failedCalls.includes(last) ? 'could not sign you in' : `Hello, ${last.args[0]}`,
      );
    },
  }));

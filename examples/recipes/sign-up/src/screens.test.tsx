// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { sampleAccounts } from './app/sample-accounts';
import { SignUpView } from './app/sign-up-view';

const field = (label: string) => screen.queryByLabelText<HTMLInputElement>(label);
const fill = (label: string, value: string) =>
  fireEvent.change(field(label)!, { target: { value } });
const submit = () => fireEvent.click(screen.getByText(/^Sign(ing)? up/));

test('a taken address is corrected while it is being sent', () =>
  exploreView({
    render: (control) => <SignUpView accounts={control(sampleAccounts)} />,
    steps: [
      () => {
        fill('Phone', '+44 7700 900123');
        fill('Email', 'taken@example.com');
        submit();
      },
      () => fill('Email', 'free@example.com'),
      submit,
    ],
    failWith: () => Promise.reject(new Error('offline')),
    limit: 15,
    // The refusal of the first address never marks the second.
    always(page) {
      if (field('Email')?.value === 'free@example.com')
        expect(page.textContent).not.toContain('already has');
    },
    verify(page, { calls, failedCalls }) {
      const last = calls.filter(({ method }) => method === 'signUp').at(-1)!;
      expect(page.textContent).not.toMatch(/Signing up|Checking/);
      expect(page.textContent.includes('could not reach')).toBe(
        failedCalls.includes(last),
      );
      if (field('Email')) expect(field('Email')?.value).toBe('free@example.com');
      else expect(page.textContent).toContain('Signed up as free@example.com');
    },
  }));

// @vitest-environment jsdom
import type { Control } from '@de-comp/runtime/testing';
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { MemoryRouter, useNavigate } from 'react-router';
import { expect, test } from 'vitest';
import { App } from './app/app';
import { IssueStore } from './app/issue-store';
import { sampleServer } from './app/sample-server';

function BrowserBack() {
  const navigate = useNavigate();
  return <button onClick={() => navigate(-1)}>Back</button>;
}

const options = {
  render: (control: Control) => (
    <MemoryRouter>
      <BrowserBack />
      <App store={new IssueStore(control(sampleServer(0)))} />
    </MemoryRouter>
  ),
  failWith: () => Promise.reject(new Error('offline')),
};

const isShown = (text: string | RegExp) =>
  screen.queryAllByText(text).some((element) => !element.closest('[hidden]'));
const press = (text: string | RegExp) => fireEvent.click(screen.getByText(text));
const fill = (label: string, value: string) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const afterLoading = (run: () => unknown) => ({
  when: () => isShown(/Show the climb/),
  run,
});

test('creating an issue and going back loses no text', () =>
  exploreView({
    ...options,
    steps: [
      afterLoading(() => press('New issue')),
      () => {
        fill('Title', 'Compass points south');
        fill('Description', 'Only when the phone is flat.');
        press('Create issue');
      },
      // Once the form shows a failure, leaving it is a choice to give up.
      { when: () => isShown('Creating…'), run: () => press('Back') },
      { when: () => isShown('Send again'), run: () => press('Send again') },
    ],
    verify(page, { calls, failedCalls }) {
      const last = calls.at(-1)!;
      expect(page.textContent).not.toMatch(/Creating…|Loading/);
      expect(page.querySelector('[role=alert]') !== null).toBe(
        failedCalls.includes(last),
      );
      if (last.method === 'create')
        expect(page.innerHTML).toContain('Compass points south');
    },
  }));

test('closing an issue and going back shows the outcome in its row', () =>
  exploreView({
    ...options,
    steps: [
      afterLoading(() => press(/Show the climb/)),
      () => press('Close issue'),
      () => press('All issues'),
    ],
    verify(_, { failedCalls }) {
      if (failedCalls[0]?.method === 'list')
        return expect(isShown('Try again')).toBe(true);
      const row = screen.getByText(/Show the climb/).closest('li');
      expect(row?.textContent).toMatch(
        failedCalls.length > 0 ? /Not saved.*Close$/ : /Routes Reopen$/,
      );
    },
  }));

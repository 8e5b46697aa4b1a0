// @vitest-environment jsdom
import { configure, fireEvent, render, screen, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { MemoryRouter } from 'react-router';
import { expect, test, vi } from 'vitest';
import { App } from './app/app';
import { IssueStore } from './app/issue-store';
import { sampleServer } from './app/sample-server';

configure({ asyncUtilTimeout: 30_000 });

function start(server = sampleServer(0), address = '/') {
  render(
    <MemoryRouter initialEntries={[address]}>
      <App store={new IssueStore(server)} />
    </MemoryRouter>,
    { wrapper: StrictMode },
  );
}

const press = async (name: string | RegExp) =>
  fireEvent.click(await screen.findByRole('button', { name }));
const follow = async (name: string | RegExp) =>
  fireEvent.click(await screen.findByRole('link', { name }));
const fill = (label: string, value: string) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const row = async (title: RegExp) =>
  within((await screen.findByText(title)).closest('li')!);

test('each row saves and fails by itself', async () => {
  start();
  const [failing, other] = [await row(/Saved maps/), await row(/Show the climb/)];
  fireEvent.click(failing.getByText('Close'));
  fireEvent.click(other.getByText('Close'));

  await failing.findByText('Not saved. Try again.');
  await other.findByText('Reopen');
  expect(other.getByRole('status').textContent).toBe('');

  fireEvent.click(failing.getByText('Close'));
  await failing.findByText('Reopen');
  await press('Open 1');
  expect(screen.getAllByRole('listitem')).toHaveLength(1);
});

test('a change on the detail screen shows in the list, which keeps its filter', async () => {
  start();
  await press('Closed 2');
  await follow(/Contour lines/);
  await press('Reopen issue');
  await screen.findByText('Close issue');
  await follow('All issues');

  expect(screen.getByRole('button', { pressed: true }).textContent).toBe('Closed 1');
  expect(screen.queryByText(/Contour lines/)).toBeNull();
});

test('a deep link waits for the issues, and does not say that there is none', async () => {
  start(sampleServer(0), '/issues/12');
  expect(screen.queryByText('There is no such issue.')).toBeNull();
  await screen.findByRole('heading', { name: /Saved maps/ });
});

test('the two fields validate apart, and a failed or doubled submit creates one issue', async () => {
  const server = sampleServer(0);
  const create = vi.spyOn(server, 'create').mockRejectedValueOnce(new Error('offline'));
  start(server);
  await screen.findByText(/Saved maps/);
  await press('New issue');

  fill('Title', '👍🏽👍🏽👍🏽');
  await press('Create issue');
  await screen.findByText('Write at least 5 characters.');
  await screen.findByText('Describe the issue.');

  fill('Title', ' Compass points south ');
  fill('Description', 'Only when the phone is flat.');
  await press('Create issue');
  await screen.findByRole('alert');

  const submit = screen.getByText('Create issue');
  fireEvent.click(submit);
  fireEvent.click(submit);
  await screen.findByRole('heading', { name: 'Compass points south' });
  expect(create).toHaveBeenCalledTimes(2);
  await follow('All issues');
  await press('All 6');
});

test('a list that fails to load can be tried again', async () => {
  const server = sampleServer(0);
  const list = vi.spyOn(server, 'list').mockRejectedValue(new Error('offline'));
  start(server);
  await screen.findByRole('alert');

  list.mockRestore();
  await press('Try again');
  expect(await screen.findAllByRole('listitem')).toHaveLength(5);
});

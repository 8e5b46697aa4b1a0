// @vitest-environment jsdom
import { ConduitApi, type Send } from '@data/conduit-api';
import { Session } from '@data/conduit-repository';
import {
  act,
  cleanup,
  configure,
  fireEvent,
  render,
  screen,
  waitFor,
} from '@testing-library/react';
import { createMemoryRouter } from 'react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app';
import drafts1 from './fixtures/drafts-1.json';
import { createRoutes } from './routes';
import { createServer, john, wren } from './test-support/server';

// Each route's code is compiled when a test first opens it.
configure({ asyncUtilTimeout: 20_000 });
vi.setConfig({ testTimeout: 60_000 });

let server: Send;

beforeEach(() => {
  server = createServer();
  localStorage.clear();
  localStorage.setItem('jwtToken', 'sample-johndoe');
  window.scrollTo = () => {};
});
afterEach(cleanup);

/** Starts the app as a page load does. */
function open(path: string) {
  cleanup();
  const send = vi.fn(server);
  const session = new Session(send, localStorage);
  session.restore();
  const router = createMemoryRouter(createRoutes(session), { initialEntries: [path] });
  render(<App session={session} router={router} />);
  return { send, session, router };
}

const field = (label: string) => screen.findByLabelText<HTMLInputElement>(label);
const type = async (label: string, value: string) =>
  fireEvent.change(await field(label), { target: { value } });
const press = async (text: string) =>
  fireEvent.click(await screen.findByText(text, { selector: 'button' }));

test('a draft survives a reload, a 401 and signing in again', async () => {
  open('/editor');
  for (const label of ['Title', 'What is it about?', 'Text, in Markdown'])
    await type(label, 'Kept');

  const { router } = open('/editor');
  expect((await field('Title')).value).toBe('Kept');
  await new ConduitApi(server, 'sample-johndoe').updateUser({ password: 'changed' });
  await press('Publish Article');
  await screen.findByText('You are no longer signed in.');

  await press('Sign in again');
  await type('Email', john.email);
  await type('Password', 'changed');
  await press('Sign in');
  await press('Publish Article');
  await screen.findByText('Kept', { selector: 'h1' });

  await act(() => router.navigate('/editor'));
  expect((await field('Title')).value).toBe('');
});

test('drafts of version 1 open for their author, and for nobody else', async () => {
  for (const [key, text] of Object.entries(drafts1)) localStorage.setItem(key, text);
  const { session, router } = open('/editor');
  expect((await field('Text, in Markdown')).value).toBe('So far.');
  await act(() => router.navigate('/article/a-visible-patch'));
  expect((await field('Your comment')).value).toBe('Half a comment');
  await screen.findByText('Favorite Article (3)');

  await act(() => session.signIn('/users/login', wren));
  expect((await field('Your comment')).value).toBe('');
  await screen.findByText('Unfavorite Article (3)');
});

test('Back shows the list with its new favourite, and asks the server nothing', async () => {
  const { send, router } = open('/?page=2');
  fireEvent.click(await screen.findByText('A visible patch'));
  await press('Favorite Article (3)');

  send.mockClear();
  await act(() => router.navigate(-1));
  expect(screen.getByLabelText('Favorite A visible patch (4)')).toBeDefined();
  expect(send).not.toHaveBeenCalled();
});

test('a guarded page is left when the user signs out in another tab', async () => {
  const { session, router } = open('/settings');
  await field('About you');
  localStorage.removeItem('jwtToken');
  act(() => session.restore());
  await waitFor(() => expect(router.state.location.pathname).toBe('/login'));
});

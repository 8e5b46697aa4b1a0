// @vitest-environment jsdom
import type { Send } from '@data/conduit-api';
import { Session } from '@data/conduit-repository';
import { exploreView, type ExploreViewOptions } from '@de-comp/runtime/testing/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { createMemoryRouter, type DataRouter } from 'react-router';
import { beforeAll, expect, test } from 'vitest';
import { App } from './app';
import { preloadRoutes } from './test-support/routes';
import { createServer } from './test-support/server';

const [patch, loaf] = [
  '/article/a-visible-patch',
  '/article/stale-bread-is-an-ingredient',
];
let router: DataRouter;
let wasTold: boolean;
let isWaiting: boolean;
let createRoutes: Awaited<ReturnType<typeof preloadRoutes>>;

beforeAll(async () => void (createRoutes = await preloadRoutes()), 60_000);

/** Opens a page as John. Only the requests that match `held` can be late or fail. */
function opening(path: string, held: RegExp) {
  return {
    render(control) {
      const server = createServer();
      const network = control({ reply: async (_request: string) => {} });
      const wait = async (request: string) => {
        if (!held.test(request)) return;
        isWaiting = true;
        await network.reply(request).finally(() => (isWaiting = false));
      };
      const send: Send = (path, init) =>
        server(path, init).finally(() => wait(`${init.method} ${path}`));
      wasTold = isWaiting = false;
      window.scrollTo = () => {};
      localStorage.clear();
      localStorage.setItem('jwtToken', 'sample-johndoe');
      const session = new Session(send, localStorage);
      session.restore();
      router = createMemoryRouter(createRoutes(session, wait), {
        initialEntries: [path],
      });
      return <App session={session} router={router} />;
    },
    // A page's code is only ever late.
    failWith: ({ args }) =>
      /^IMPORT/.test(`${args}`) || Promise.reject(new Error('offline')),
    always: (page) => void (wasTold ||= page.querySelector('[role=alert]') !== null),
    // The cache keeps what it has read for an hour.
    timeLimit: 0,
    limit: 12,
  } satisfies Partial<ExploreViewOptions>;
}

const button = (text: RegExp) => screen.queryByText(text, { selector: 'button' });
const field = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const textOf = (selector: string) => document.querySelector(selector)?.textContent;
const goTo = (path: string) => () => void router.navigate(path);

/** Waits for a button, fills in the fields, and presses it. */
const press = (text: RegExp, fields: Record<string, string> = {}) => ({
  when: () => button(text) !== null,
  run() {
    for (const [label, value] of Object.entries(fields))
      fireEvent.change(field(label), { target: { value } });
    fireEvent.click(button(text)!);
  },
});

/** The user is at `path`, nothing is loading, and they were told if anything failed. */
function expectEnd(path: string, hasFailed: boolean) {
  expect(router.state.location.pathname).toBe(path);
  expect(document.querySelector('.skeleton')).toBeNull();
  expect(wasTold).toBe(hasFailed);
}

test('publishing, and then leaving', () =>
  exploreView({
    ...opening('/editor', /^POST|^IMPORT settings/),
    steps: [
      press(/Publish/, {
        Title: 'Tea',
        'What is it about?': 'Tea',
        'Text, in Markdown': 'Warm the pot.',
      }),
      goTo('/settings'),
    ],
    verify(_, { failedCalls }) {
      const hasFailed = failedCalls.some(({ args }) => args[0] === 'POST /articles');
      expectEnd('/settings', hasFailed);
      const draft = localStorage.getItem('conduit-draft-1/johndoe/article/') ?? '';
      expect(draft.includes('Warm the pot.')).toBe(hasFailed);
    },
  }));

test('a favourite and a follow, and then another article', () =>
  exploreView({
    ...opening(loaf, /^(POST|DELETE)/),
    steps: [press(/avorite Article/), press(/ollow marisol/), goTo(patch)],
    verify: (_, { failedCalls }) => expectEnd(patch, failedCalls.length > 0),
  }));

const words = 'Warm the pot.';
const forms = {
  comment: [patch, /Post Comment/, 'Your comment', {}],
  article: [
    '/editor',
    /Publish/,
    'Text, in Markdown',
    { Title: 'Tea', 'What is it about?': 'Tea' },
  ],
  settings: ['/settings', /Update Settings/, 'About you', {}],
} as const;

// From one article or editor to the next, the bloc stays. Any other page closes it.
test.each([
  ['comment', loaf],
  ['comment', '/login'],
  ['article', '/editor/a-visible-patch'],
  ['article', '/login'],
  ['settings', '/login'],
] as const)('sending the %s form, going to %s, and coming back', async (form, away) => {
  const [path, submit, label, others] = forms[form];
  const typed = () => screen.queryByLabelText<HTMLInputElement>(label)?.value;
  await exploreView({
    ...opening(path, /^(POST|PUT)/),
    steps: [
      press(submit, { ...others, [label]: words }),
      goTo(away),
      goTo(path),
      () => {
        if (!isWaiting) return;
        expect(typed()).toBe(words);
        press(submit).run();
      },
    ],
    verify(page, { calls, failedCalls }) {
      expect(calls).toHaveLength(1);
      expect(wasTold).toBe(failedCalls.length > 0);
      expect(page.querySelector('[aria-disabled=true]')).toBeNull();
      // Settings are no draft: they show what the server has.
      if (form === 'settings') return;
      expect(typed() ?? '').toBe(wasTold ? words : '');
      expect(Object.values(localStorage).join().includes(words)).toBe(wasTold);
      if (form === 'comment' && !wasTold) expect(textOf('.card-block')).toBe(words);
    },
  });
});

test('a reply leaves a comment that another tab has typed since', () =>
  exploreView({
    ...opening(patch, /^POST/),
    steps: [
      press(/Post Comment/, { 'Your comment': words }),
      goTo('/login'),
      () =>
        localStorage.setItem(
          'conduit-draft-1/johndoe/comment/a-visible-patch',
          '"More."',
        ),
      goTo(patch),
    ],
    verify() {
      expect(field('Your comment').value).toBe('More.');
      expect(Object.values(localStorage)).toContain('"More."');
    },
  }));

test('changing the username while a comment is posted', () =>
  exploreView({
    ...opening(patch, /^POST/),
    steps: [
      press(/Post Comment/, { 'Your comment': words }),
      goTo('/settings'),
      press(/Update Settings/, { Username: 'jack' }),
      goTo(patch),
    ],
    verify: (_, { failedCalls }) =>
      expect(field('Your comment').value).toBe(failedCalls.length > 0 ? words : ''),
  }));

test('signing out while the settings are saved', () =>
  exploreView({
    ...opening('/settings', /^PUT/),
    steps: [
      press(/Update Settings/, { 'About you': 'Away.' }),
      // A save that succeeds first opens the profile.
      async () => {
        if (!button(/logout/)) await act(() => router.navigate('/settings'));
        fireEvent.click(button(/logout/)!);
      },
    ],
    verify() {
      expect(router.state.location.pathname).toBe('/');
      expect(textOf('nav')).toContain('Sign in');
      expect(localStorage.getItem('jwtToken')).toBeNull();
    },
  }));

test('two articles in quick succession', () =>
  exploreView({
    ...opening(patch, /^GET .articles/),
    steps: [goTo(loaf)],
    verify(page) {
      expect(page.querySelector('.skeleton:not([hidden] *)')).toBeNull();
      expect(textOf('h1') ?? textOf('[role=alert]')).toMatch(
        /^Stale bread|^Unable to connect/,
      );
    },
  }));

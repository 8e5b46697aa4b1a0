// @vitest-environment jsdom
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import type { Example } from '../../../shared/example.ts';
import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, FrameMessage, PageMessage, Problem } from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { AppStorage } from './app-storage.ts';
import { PreviewCubit } from './preview-cubit.ts';

const frame = vi.hoisted(() => ({
  posted: [] as PageMessage[],
  send: (_: FrameMessage) => {},
}));

vi.mock('./frame.ts', () => ({
  hungProcessExitMs: 1000,
  PreviewFrame: class {
    constructor(...args: [unknown, unknown, unknown, { onMessage: typeof frame.send }]) {
      frame.send = args[3].onMessage;
    }
    post = (message: PageMessage) => frame.posted.push(message);
    remove() {}
  },
}));

beforeEach(() => {
  vi.useFakeTimers();
  frame.posted = [];
  sessionStorage.clear();
});
afterEach(() => vi.useRealTimers());

const entry = 'apps/tea/src/main.ts';
const example = { id: 'tea', entry, packages: [], files: { [entry]: '' } } as unknown as Example;
const typo: Problem = { kind: 'thrown', message: 'consle is not defined', file: entry, line: 1 };
const runs = () => frame.posted.filter((message) => message.type === 'run');
const timeLimit = () => frame.posted.findLast((message) => message.type === 'time-limit')?.ms;
const finish = (problem?: Problem) =>
  frame.send({ type: 'finished', id: runs().at(-1)!.id, problem });
const log = (...lines: ConsoleLine[]) => frame.send({ type: 'console', lines, dropped: 0 });

function startPreview() {
  const ended = new AbortController();
  onTestFinished(() => ended.abort());
  const logged: string[] = [];
  const preview = new PreviewCubit(
    {
      config: {} as PlaygroundConfig,
      example,
      storage: new AppStorage(undefined),
      onOutput(message) {
        if (message.type === 'console') logged.push(...message.lines.map(({ text }) => text));
      },
    },
    ended.signal,
  );
  preview.attach(document.body);
  preview.setNearScreen(true);
  finish();
  let text = '';
  return { preview, logged, type: () => preview.update({ [entry]: (text += 'x') }) };
}

test('an edit runs at once after a quick run, and waits after a slow one or an endless loop', () => {
  const { type } = startPreview();
  type();
  expect(runs()).toHaveLength(2);

  vi.advanceTimersByTime(200);
  finish();
  type();
  type();
  expect(runs()).toHaveLength(2);
  vi.advanceTimersByTime(limits.debounceMs);
  expect(runs()).toHaveLength(3);

  finish({ kind: 'runaway', message: 'Stopped' });
  for (let key = 0; key < 10; key++) {
    type();
    vi.advanceTimersByTime(limits.typingPauseMs - 1);
  }
  expect(runs()).toHaveLength(3);
  vi.advanceTimersByTime(1);
  expect(runs()).toHaveLength(4);
});

test('half-typed code shows no error, and what it logged is kept', () => {
  const { preview, logged, type } = startPreview();
  const statuses = new Set<string>();
  preview.subscribe(({ status }) => statuses.add(status));
  type();
  log({ level: 'log', text: 'before' }, { level: 'error', text: 'Uncaught typo' });
  finish(typo);
  vi.advanceTimersByTime(limits.typingPauseMs - 1);
  type();
  finish();
  frame.send({ type: 'problem', problem: typo });
  type();
  finish();
  vi.runAllTimers();
  expect([[...statuses], logged]).toEqual([['running', 'ready'], ['before']]);
});

test('after a pause the error shows, with the console in order, and a fix removes it at once', () => {
  const { preview, logged, type } = startPreview();
  type();
  log({ level: 'error', text: 'Uncaught typo' });
  log({ level: 'log', text: 'after' });
  finish(typo);
  vi.advanceTimersByTime(limits.typingPauseMs);
  expect(preview.state).toEqual({ status: 'error', problem: typo });
  expect(logged).toEqual(['Uncaught typo', 'after']);

  type();
  finish();
  expect(preview.state).toEqual({ status: 'ready' });
});

test('only edited code has the short time limit, which the reader can raise until the next edit', () => {
  const { preview, type } = startPreview();
  expect(timeLimit()).toBe(limits.longBusyMs);
  type();
  expect(timeLimit()).toBe(limits.busyMs);
  preview.restart({ allowLongWork: true });
  expect(timeLimit()).toBe(limits.longBusyMs);
  type();
  expect(timeLimit()).toBe(limits.busyMs);
});

import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { Watchdog } from './watchdog.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers().unstubAllGlobals());

function watch() {
  const pings: unknown[] = [];
  const port1 = {
    postMessage: (ping: unknown) => pings.push(ping),
    onmessage(_: { data: unknown }) {},
    close() {},
  };
  vi.stubGlobal(
    'MessageChannel',
    class {
      port1 = port1;
    },
  );
  const listener = { onReady: vi.fn(), onHung: vi.fn(), onNavigated: vi.fn() };
  const watchdog = new Watchdog(listener);
  onTestFinished(() => watchdog.stop());
  const send = (data: unknown) => port1.onmessage({ data });
  watchdog.start();
  return { watchdog, send, answer: () => send(pings.shift()), ...listener };
}

const untilHung = (limits.missedPings + 1) * 1000;

test('a silent frame has hung, unless a dialog is open', () => {
  const { send, onHung } = watch();
  send('dialog');
  vi.advanceTimersByTime(untilHung * 2);
  expect(onHung).not.toHaveBeenCalled();
  send('awake');
  vi.advanceTimersByTime(untilHung);
  expect(onHung).toHaveBeenCalledOnce();
});

test('a long task under the guards in one frame keeps every frame open', () => {
  const [busy, other] = [watch(), watch()];
  for (let time = 0; time < untilHung * 2; time += 1000) {
    vi.advanceTimersByTime(1000);
    busy.send('busy');
  }
  expect(other.onHung).not.toHaveBeenCalled();
  vi.advanceTimersByTime(untilHung);
  expect(other.onHung).toHaveBeenCalledOnce();
});

test('a load event that the frame answers, as for a hash link, is no navigation', () => {
  const { watchdog, answer, onNavigated } = watch();
  watchdog.checkDocument();
  answer();
  vi.advanceTimersByTime(untilHung);
  expect(onNavigated).not.toHaveBeenCalled();
});

test('a late answer from the old document does not hide a navigation', () => {
  const { watchdog, answer, onNavigated } = watch();
  vi.advanceTimersByTime(1000);
  watchdog.checkDocument();
  answer();
  vi.advanceTimersByTime(3000);
  expect(onNavigated).toHaveBeenCalledOnce();
});

import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, Gallery, PageMessage, TestResult } from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { hungProcessExitMs, PreviewFrame, type CloseReason } from '../preview/frame.ts';

export interface Outcome {
  results: readonly TestResult[];
  logs: readonly ConsoleLine[];
  gallery?: Gallery;
}

const closeMessages: Record<CloseReason, string> = {
  hung: 'The tests stopped answering, so they were ended. Look for code that never ends.',
  flooded: 'The tests sent the page too many messages, so they were ended.',
  navigated: 'A test tried to leave or reload its page, so the tests were ended.',
  offline: 'The test runner could not be downloaded. Check your connection, then run again.',
};

/** Runs one test file in an unseen frame of its own, so that it leaves nothing for another to find. */
export async function runInFrame(
  config: PlaygroundConfig,
  request: PageMessage & { type: 'test' },
  signal: AbortSignal,
): Promise<Outcome> {
  const container = document.body.appendChild(document.createElement('div'));
  container.className = 'pg-test-frame';
  container.inert = true;
  let logs: ConsoleLine[] = [];
  let gallery: Gallery | undefined;
  let finish: (end: TestResult[] | CloseReason) => void;
  const finished = new Promise<TestResult[] | CloseReason>((resolve) => (finish = resolve));
  const frame = new PreviewFrame(container, 'Tests', config, {
    onMessage(message) {
      if (message.type === 'tested') finish(message.results);
      if (message.type === 'explored') gallery = message.gallery;
      if (message.type === 'console')
        logs = [...logs, ...message.lines].slice(-limits.consoleLinesKept);
    },
    onClosed: (reason) => finish(reason),
  });
  frame.post({ type: 'time-limit', ms: limits.longBusyMs });
  frame.post(request);

  const cancel = (): void => finish([]);
  signal.addEventListener('abort', cancel);
  const end = await finished;
  signal.removeEventListener('abort', cancel);
  frame.remove();
  container.remove();
  if (Array.isArray(end)) return { results: end, logs, gallery };

  if (end === 'hung') {
    await new Promise((resolve) => setTimeout(resolve, hungProcessExitMs));
    // Earlier code had hung the process that frames share, so this file has not had its turn.
    if (!frame.hasStarted && !signal.aborted) return runInFrame(config, request, signal);
  }
  const failures = [{ kind: 'stopped' as const, message: closeMessages[end] }];
  const file = request.path;
  return { results: [{ name: 'The file itself', status: 'failed', failures, file }], logs };
}

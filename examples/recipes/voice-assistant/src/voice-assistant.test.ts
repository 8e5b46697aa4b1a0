import { blocTest } from '@de-comp/runtime/testing';
import { EMPTY, of, Subject, throwError } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { english } from './app/english';
import { AssistantBloc } from './assistant/assistant-bloc';
import type { AssistantRepository, Speech } from './assistant/contracts';

const assistant = (overrides: Partial<AssistantRepository> = {}) =>
  new AssistantBloc(
    {
      listen: () => of({ words: 'lamp', level: 1 }),
      answer: async () => ({ reply: 'Done', command: 'toggle-lamp' }),
      speak: () => EMPTY,
      ...overrides,
    },
    english,
  );

test('listens, thinks, reports the command and speaks', () =>
  blocTest({
    build: () => assistant(),
    act: (bloc) => bloc.add({ type: 'started' }),
    states: [
      { phase: 'listening', words: '', level: 0 },
      { phase: 'listening', words: 'lamp', level: 1 },
      { phase: 'thinking', words: 'lamp', level: 0 },
      { phase: 'speaking', words: '', level: 0 },
      { phase: 'idle', words: 'Done', level: 0 },
    ],
    actions: [{ type: 'commandHeard', command: 'toggle-lamp' }],
  }));

test.each(['stop', 'close'])(
  '%s frees the microphone and sends nothing',
  async (how) => {
    const microphone = new Subject<Speech>();
    const answer = vi.fn();
    const bloc = assistant({ listen: () => microphone, answer });
    bloc.add({ type: 'started' });
    microphone.next({ words: 'private', level: 1 });
    if (how === 'stop') bloc.add({ type: 'stopped' });
    else bloc.close();
    // Wait one task, so that the cancelled handler has a chance to continue.
    await new Promise((resolve) => setTimeout(resolve));
    expect(microphone.observed).toBe(false);
    expect(answer).not.toHaveBeenCalled();
  },
);

test.each([
  ['unheard', EMPTY],
  ['failed', throwError(() => new Error('blocked'))],
])('ends as %s when there are no words', async (phase, microphone) => {
  const bloc = assistant({ listen: () => microphone });
  bloc.add({ type: 'started' });
  await bloc.settled();
  expect(bloc.state.phase).toBe(phase);
});

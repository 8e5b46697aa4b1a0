import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { english } from './app/english';
import { AssistantBloc } from './assistant/assistant-bloc';

const voice = {
  listen: () => of({ words: 'Lights on', level: 1 }),
  answer: async () => ({ reply: 'Done', command: 'lights' }),
  speak: (words: string) => of({ words, level: 1 }),
};

test('it stays quiet after Stop, in every order', () =>
  exploreBloc({
    build: (control) => new AssistantBloc(control(voice), english),
    steps: [
      (bloc) => bloc.add({ type: 'started' }),
      (bloc) => bloc.add({ type: 'started' }),
      (bloc) => bloc.add({ type: 'stopped' }),
    ],
    failWith: () => Promise.reject(new Error('offline')),
    verify: ({ state }) =>
      expect(state).toEqual({ phase: 'idle', words: '', level: 0 }),
  }));

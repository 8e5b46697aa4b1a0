import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { emailText, signUpText } from './app/english';
import { EmailFieldBloc } from './fields/field-bloc';
import { SignUpBloc } from './sign-up/sign-up-bloc';

const [taken, free] = ['taken@example.com', 'free@example.com'];
const isTaken = async (email: string) => email === taken;

test('an earlier address’s check never marks a later one as taken', () =>
  exploreBloc({
    build: (control) => new EmailFieldBloc(emailText, control({ isTaken })),
    steps: [taken, free].map(
      (input) => (bloc: EmailFieldBloc) => bloc.add({ type: 'edited', input }),
    ),
    failWith: () => Promise.reject(new Error('offline')),
    verify({ state }, { actions }) {
      expect(state).toMatchObject({ input: free, problem: undefined, checking: false });
      expect(actions.at(-1)?.value).toBe(free);
    },
  }));

test('a double click makes one account, and an edit meanwhile stays', () =>
  exploreBloc({
    build: (control) =>
      new SignUpBloc(control({ signUp: async () => 'created' as const }), signUpText),
    steps: [
      (bloc) => bloc.add({ type: 'fieldChanged', field: 'email', value: free }),
      (bloc) =>
        bloc.add({ type: 'fieldChanged', field: 'phone', value: '+4712345678' }),
      (bloc) => bloc.add({ type: 'submitted' }),
      (bloc) => bloc.add({ type: 'submitted' }),
      (bloc) => bloc.add({ type: 'fieldChanged', field: 'phone', value: undefined }),
    ],
    failWith: () => Promise.reject(new Error('offline')),
    verify({ state }, { actions }) {
      expect(actions.length).toBeLessThanOrEqual(1);
      expect(state).toEqual({
        status: actions.length ? 'done' : 'failed',
        email: free,
      });
    },
  }));

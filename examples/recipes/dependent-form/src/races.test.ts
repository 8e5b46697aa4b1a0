import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { english } from './app/english';
import type { Answers } from './form/contracts';
import { FormBloc } from './form/form-bloc';

async function nextQuestion({ country }: Answers) {
  const id = country ? `city in ${country}` : 'country';
  return { id, label: id, options: [] };
}

const choose = (answer: string) => (bloc: FormBloc) =>
  bloc.add({ type: 'answered', step: 0, answer });

test('the second question follows from the first answer, in every order', () =>
  exploreBloc({
    build: (control) => new FormBloc(control({ nextQuestion }), english),
    steps: [
      (bloc) => bloc.add({ type: 'initialize' }),
      choose('Peru'),
      choose('Chile'),
      (bloc) => bloc.state.status === 'failed' && bloc.add({ type: 'retried' }),
    ],
    failWith: () => Promise.reject(new Error('offline')),
    always({ steps: [first, second] }) {
      if (second) expect(second.question.id).toBe(`city in ${first?.answer}`);
    },
    verify: ({ state }) => expect(state.status).not.toBe('loading'),
  }));

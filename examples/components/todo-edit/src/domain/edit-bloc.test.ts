import { failure, success } from '@de-comp/runtime';
import { blocTest } from '@de-comp/runtime/testing';
import { beforeEach, expect, test, vi } from 'vitest';
import type { EditRepository } from '../data/edit-repository';
import { text } from '../test-support/text';
import { conflictingText } from './draft';
import { EditBloc } from './edit-bloc';

const save = vi.fn<EditRepository['save']>();
const wasSaved = vi.fn<EditRepository['wasSaved']>();
const build = () => new EditBloc({ save, wasSaved }, text);
const milk = { title: 'Milk', description: 'Oat' };
const draft = { id: 'a', ...milk };
const sent = { ...draft, sent: [milk] };

beforeEach(() => {
  save.mockReset().mockResolvedValue(success(undefined));
});

test('saves an existing todo under its id, with the title trimmed', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'initialize', todo: draft });
      bloc.add({ type: 'titleChanged', title: ' Two  eggs ' });
      bloc.add({ type: 'descriptionChanged', description: ' Large\n' });
      bloc.add({ type: 'submitted' });
    },
    actions: [{ type: 'saved' }],
    verify: () =>
      expect(save.mock.calls).toMatchObject([
        [{ id: 'a', title: 'Two  eggs', description: ' Large\n', original: milk }],
      ]),
  }));

test('saves once, whether submitted again during the save or after it', () =>
  blocTest({
    build,
    seed: { status: 'editing', draft },
    act: async (bloc) => {
      bloc.add({ type: 'submitted' });
      bloc.add({ type: 'submitted' });
      await bloc.settled();
      bloc.add({ type: 'submitted' });
    },
    states: [
      { status: 'saving', draft: sent },
      { status: 'saved', draft: sent },
    ],
    verify: () => expect(save).toHaveBeenCalledOnce(),
  }));

test('does not save a blank title', () =>
  blocTest({
    build,
    seed: { status: 'editing', draft: { ...draft, title: ' \u3000' } },
    act: (bloc) => bloc.add({ type: 'submitted' }),
    states: [{ status: 'titleBlank', draft: { ...draft, title: ' \u3000' } }],
    actions: [{ type: 'titleLeftBlank' }],
    verify: () => expect(save).not.toHaveBeenCalled(),
  }));

test('a failure keeps what was typed', () =>
  blocTest({
    build,
    seed: { status: 'editing', draft },
    act: (bloc) => {
      save.mockResolvedValue(failure({ type: 'storageFull' }));
      bloc.add({ type: 'submitted' });
    },
    skip: 1,
    states: [
      {
        status: 'failed',
        draft: { ...draft, sent: [] },
        failure: { type: 'storageFull' },
      },
    ],
    actions: [],
    verify: (bloc) => expect(bloc.failureMessage(bloc.state)).toBe('No room'),
  }));

test('a conflict shows the other text, and the next save starts from it', async () => {
  const current = { title: 'Theirs', description: 'Soy' };
  save.mockResolvedValueOnce(failure({ type: 'conflict', current }));
  const bloc = build();
  bloc.add({ type: 'initialize', todo: draft });
  bloc.add({ type: 'titleChanged', title: 'Mine' });
  bloc.add({ type: 'submitted' });
  await bloc.settled();
  expect(bloc.failureMessage(bloc.state)).toBe('Changed elsewhere');
  expect(conflictingText(bloc.state)).toEqual(['Theirs']);

  bloc.add({ type: 'submitted' });
  await bloc.settled();
  expect(save).toHaveBeenLastCalledWith({
    id: 'a',
    title: 'Mine',
    description: 'Soy',
    original: current,
    sent: [{ title: 'Mine', description: 'Soy' }],
  });
});

test('each form for a new todo has an id of its own, even with copied text', () => {
  const bloc = build();
  const ids = [undefined, undefined, draft, draft].map((unsaved) => {
    bloc.add({ type: 'initialize', unsaved });
    return bloc.state.draft.id;
  });
  expect(new Set([draft.id, ...ids]).size).toBe(5);
  expect(bloc.state).toMatchObject({ status: 'restored', draft: milk });
});

test.each([
  [true, { status: 'editing', draft: { title: '', description: '' } }],
  [false, { status: 'restored', draft: sent }],
])(
  'waits to hear whether the last form’s text was saved: %s',
  async (answer, state) => {
    wasSaved.mockResolvedValue(answer);
    const bloc = build();
    bloc.add({ type: 'initialize', unsaved: sent });
    bloc.add({ type: 'submitted' });
    expect(bloc.state.status).toBe('saving');
    await bloc.settled();
    expect(bloc.state).toMatchObject(state);
    expect(save).not.toHaveBeenCalled();
  },
);

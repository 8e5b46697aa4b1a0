import { failure, success } from '@de-comp/runtime';
import { blocTest } from '@de-comp/runtime/testing';
import { beforeEach, expect, test, vi } from 'vitest';
import type { EditRepository } from '../data/edit-repository';
import { text } from '../test-support/text';
import { conflictingText } from './draft';
import { EditBloc } from './edit-bloc';

const save = vi.fn<EditRepository['save']>();
const build = () => new EditBloc({ save }, text);
const draft = { title: 'Milk', description: 'Oat' };

beforeEach(() => {
  save.mockReset().mockResolvedValue(success(undefined));
});

test('saves an existing todo under its id, with the title trimmed', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'initialize', todo: { ...draft, id: 'a' } });
      bloc.add({ type: 'titleChanged', title: ' Two  eggs ' });
      bloc.add({ type: 'descriptionChanged', description: ' Large\n' });
      bloc.add({ type: 'submitted' });
    },
    actions: [{ type: 'saved' }],
    verify: () =>
      expect(save.mock.calls).toEqual([
        [{ id: 'a', title: 'Two  eggs', description: ' Large\n', original: draft }],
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
      { status: 'saving', draft },
      { status: 'saved', draft },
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
    states: [{ status: 'failed', draft, failure: { type: 'storageFull' } }],
    actions: [],
    verify: (bloc) => expect(bloc.failureMessage(bloc.state)).toBe('No room'),
  }));

test('a conflict shows the other text, and the next save starts from it', async () => {
  const current = { title: 'Theirs', description: 'Soy' };
  save.mockResolvedValueOnce(failure({ type: 'conflict', current }));
  const bloc = build();
  bloc.add({ type: 'initialize', todo: { ...draft, id: 'a' } });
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
  });
});

test('starts afresh when initialized again', () =>
  blocTest({
    build,
    seed: { status: 'saved', draft: { ...draft, id: 'a' } },
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'editing', draft: { title: '', description: '' } }],
  }));

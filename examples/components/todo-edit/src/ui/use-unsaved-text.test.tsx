// @vitest-environment jsdom
import { success } from '@de-comp/runtime';
import { BlocProvider } from '@de-comp/runtime/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, expect, test } from 'vitest';
import type { DraftStore } from '../data/draft-store';
import type { EditDraft, EditRepository } from '../data/edit-repository';
import { EditBloc } from '../domain/edit-bloc';
import { text } from '../test-support/text';
import { EditWidget } from './edit-widget';
import { useUnsavedText } from './use-unsaved-text';

const milk = { id: 'm', title: 'Milk', description: '' };
const kept = new Map<string | undefined, EditDraft>();
const drafts: DraftStore = {
  read: (id) => kept.get(id),
  write: (id, draft) => kept.set(id, draft),
  remove: (id) => kept.delete(id),
};

beforeEach(() => kept.clear());

function Editor({ todo }: { todo?: EditDraft }) {
  useUnsavedText(todo, drafts);
  return <EditWidget />;
}

function open(
  todo?: EditDraft,
  save: EditRepository['save'] = async () => success(undefined),
) {
  const create = () => new EditBloc({ save, wasSaved: async () => false }, text);
  return render(
    <StrictMode>
      <BlocProvider of={EditBloc} create={create}>
        <Editor todo={todo} />
      </BlocProvider>
    </StrictMode>,
  );
}

const field = (name: string) => screen.getByLabelText<HTMLInputElement>(name);

function typeAndClose(title: string, todo?: EditDraft) {
  const { unmount } = open(todo);
  fireEvent.change(field('Title'), { target: { value: title } });
  unmount();
}

test('brings typed text back for its own todo, with the other field up to date', () => {
  typeAndClose('Oat milk', milk);
  typeAndClose('Tea');
  open(milk).unmount();

  const { unmount } = open({ ...milk, description: 'Two litres' });
  expect([field('Title').value, field('Description').value]).toEqual([
    'Oat milk',
    'Two litres',
  ]);
  expect(screen.getByRole('status').textContent).toBe('Restored');
  unmount();
  open();
  expect(field('Title').value).toBe('Tea');
});

test.each(['Save', 'Cancel'])('forgets it after %s', async (name) => {
  typeAndClose('Oat milk', milk);
  open(milk);
  await act(async () => fireEvent.click(screen.getByRole('button', { name })));
  expect(kept.size).toBe(0);
});

test('keeps it after a Cancel during the save, which may still fail', async () => {
  const { unmount } = open(undefined, () => new Promise(() => {}));
  fireEvent.change(field('Title'), { target: { value: 'Tea' } });
  for (const name of ['Save', 'Cancel']) {
    await act(async () => fireEvent.click(screen.getByRole('button', { name })));
  }
  unmount();
  open();
  expect((await screen.findByRole('status')).textContent).toBe('Restored');
  expect(field('Title').value).toBe('Tea');
});

test('restores nothing that the todo already says', () => {
  typeAndClose('Oat milk', milk);
  open({ ...milk, title: 'Oat milk' });
  expect(screen.queryByRole('status')).toBeNull();
});

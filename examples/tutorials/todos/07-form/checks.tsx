import { EditBloc, type EditDraft } from '@components/todo-edit';
import { failure, success } from '@de-comp/runtime';
import { createControl, type ManualControl } from '@de-comp/runtime/testing';
import { editText } from '../../../apps/todos/src/features/edit/edit-localization';
import { translators } from '../../../apps/todos/src/localization/translate';
import { must, record, send, nthCall, unanswered, type Check } from '../../../checks';

interface Submitted {
  bloc: EditBloc;
  control: ManualControl;
  actions: { type: string }[];
}

async function submit(
  title: string,
  rest = { id: '7', description: 'Green' },
): Promise<Submitted> {
  const control = createControl();
  const bloc = new EditBloc(
    control({ save: unanswered, wasSaved: unanswered }),
    editText(translators.en),
  );
  const actions = record(bloc.actions);
  await send(bloc, {
    type: 'initialize',
    todo: { ...rest, title },
  });
  await send(bloc, { type: 'submitted' });
  return { bloc, control, actions };
}

function hasStatus({ state }: EditBloc, status: string, when: string): void {
  must(
    state.status === status,
    `${when}, the status should be '${status}'. It is '${state.status}'.`,
  );
}

const notSaved = 'The form was submitted, but repository.save was not called.';

export default [
  {
    name: 'A blank title is not saved',
    async run() {
      for (const title of ['', '   ']) {
        const { bloc, control, actions } = await submit(title);
        must(control.calls.length === 0, `The blank title “${title}” was saved.`);
        hasStatus(bloc, 'titleBlank', 'With a blank title');
        must(
          bloc.state.draft?.description === 'Green',
          'The description that was typed is gone.',
        );
        must(
          actions.length === 1 && actions[0]?.type === 'titleLeftBlank',
          'A blank title should emit the Action titleLeftBlank, and no other.',
        );
      }
    },
  },
  {
    name: 'A todo is saved, and then announced',
    async run() {
      const { bloc, control, actions } = await submit(' Tea ');
      const {
        args: [draft],
        answer,
      } = await nthCall<[EditDraft]>(control, 1, notSaved);
      must(
        draft.title === 'Tea',
        `The title was saved as “${draft.title}”, not as “Tea”.`,
      );
      must(
        draft.id === '7' && draft.description === 'Green',
        'The draft’s id or description was not saved.',
      );
      must(
        draft.original !== undefined,
        'The draft was saved without its original, so it is taken for a new todo.',
      );
      hasStatus(bloc, 'saving', 'During the save');
      must(actions.length === 0, 'An Action came before the repository had answered.');
      await answer(success(undefined));
      hasStatus(bloc, 'saved', 'After the save');
      must(
        actions[0]?.type === 'saved',
        'The Action saved was not emitted, so the editor stays open.',
      );
    },
  },
  {
    name: 'Another todo is saved as itself, and gets its own refusal',
    async run() {
      const { bloc, control } = await submit('Rye bread ', {
        id: '8',
        description: 'Sliced',
      });
      const {
        args: [draft],
        answer,
      } = await nthCall<[EditDraft]>(control, 1, notSaved);
      must(
        draft.title === 'Rye bread' &&
          draft.id === '8' &&
          draft.description === 'Sliced',
        `The draft was “Rye bread”, but the repository got ${JSON.stringify(draft)}.`,
      );
      await answer(failure({ type: 'storageBlocked' }));
      const { state } = bloc;
      must(
        'failure' in state && state.failure?.type === 'storageBlocked',
        'The repository refused with storageBlocked, but the state does not have that failure.',
      );
    },
  },
  {
    name: 'A refusal keeps the draft and the editor',
    async run() {
      const { bloc, control, actions } = await submit('Tea');
      await (
        await nthCall(control, 1, notSaved)
      ).answer(failure({ type: 'storageFull' }));
      hasStatus(bloc, 'failed', 'After a refusal');
      const { state } = bloc;
      must(
        'failure' in state && state.failure?.type === 'storageFull',
        'The state does not have the failure.',
      );
      must(state.draft?.title === 'Tea', 'What was typed is gone.');
      must(actions.length === 0, 'An Action was emitted, though nothing was saved.');
      await send(bloc, { type: 'submitted' });
      await nthCall(control, 2, 'After a refusal, the form cannot be submitted again.');
    },
  },
  {
    name: 'A double click saves once',
    async run() {
      const { bloc, control } = await submit('Tea');
      await send(bloc, { type: 'submitted' });
      await (await nthCall(control, 1, notSaved)).answer(success(undefined));
      must(control.calls.length === 1, 'Two quick submits saved two todos.');
      await send(bloc, { type: 'submitted' });
      must(
        control.calls.length === 1,
        'The save was over before the second click, which saved the todo again. Look at the status first.',
      );
    },
  },
  {
    name: 'A late reply leaves another todo alone',
    async run() {
      for (const reply of [success(undefined), failure({ type: 'storageFull' })]) {
        const { bloc, control, actions } = await submit('Tea');
        const todo = { id: '9', title: 'Jam', description: '' };
        await send(bloc, { type: 'initialize', todo });
        await (await nthCall(control, 1, notSaved)).answer(reply);
        must(
          bloc.state.draft.id === '9' &&
            bloc.state.status === 'editing' &&
            actions.length === 0,
          'Jam was opened while Tea was being saved, and Tea’s reply changed or closed its form.',
        );
      }
    },
  },
] satisfies Check[];

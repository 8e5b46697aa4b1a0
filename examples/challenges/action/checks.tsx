import { must, page, record, send, type Check } from '../../checks';
import { NewTodoBloc } from '../../lessons/action-new-todo/src/component/new-todo-bloc';

export default [
  {
    name: 'Each Cancel emits an Action of its own type',
    async run() {
      const bloc = new NewTodoBloc();
      const actions = record(bloc.actions);
      await send(bloc, { type: 'cancelled' });
      await send(bloc, { type: 'titleChanged', title: 'Never mind' });
      await send(bloc, { type: 'cancelled' });
      must(
        actions.length === 2,
        `Two 'cancelled' events gave ${actions.length} Actions. Each should give one.`,
      );
      must(
        actions.every(({ type }) => type !== 'todoWritten'),
        'No todo was written, so the Action needs another type.',
      );
    },
  },
  {
    name: 'Nothing but Cancel emits it',
    async run() {
      const bloc = new NewTodoBloc();
      const actions = record(bloc.actions);
      for (const title of ['Tea', ''])
        await send(bloc, { type: 'titleChanged', title });
      must(!actions[0], 'Typing emitted an Action.');
      await send(bloc, { type: 'submitted' });
      must(
        !actions[0],
        'Submitting an empty form emitted an Action. The form should stay open.',
      );
      await send(bloc, { type: 'titleChanged', title: 'Tea' });
      await send(bloc, { type: 'submitted' });
      must(
        actions.map(({ type }) => type).join() === 'todoWritten',
        'Submitting a title should emit todoWritten, and nothing else.',
      );
    },
  },
  {
    name: 'Cancel closes the quick note',
    async run({ start }) {
      await start();
      const note = await page.region('Quick note');
      await note.press('Cancel');
      await note.shows(
        'Discarded.',
        'After Cancel, the quick note does not say “Discarded.”',
      );
      must(!note.has('textbox'), 'The form is still open.');
      await note.press('Write another');
      await note.fill('Title', 'Buy stamps');
      await note.press('Add');
      await note.shows('Noted.', 'After Add, the quick note no longer says “Noted.”');
    },
  },
  {
    name: 'Cancel only empties the inbox’s field',
    async run({ start }) {
      await start();
      const inbox = await page.region('Inbox');
      await inbox.fill('Title', 'Buy stamps');
      await inbox.press('Add');
      await inbox.shows('Buy stamps', 'The inbox no longer lists a new todo.');
      await inbox.fill('Title', 'Never mind');
      await inbox.press('Cancel');
      const field = await inbox.find('textbox', 'Title', 'The inbox’s form closed.');
      must(field.value === '', 'Cancel no longer empties the field.');
      must(inbox.all('listitem').length === 1, 'Cancel changed the inbox’s list.');
    },
  },
] satisfies Check[];

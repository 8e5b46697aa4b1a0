import { must, page, send, type Check } from '../../checks';
import { Library } from '../../lessons/sharing-data/src/library';
import { ShelfBloc } from '../../lessons/sharing-data/src/shelf-bloc';

export default [
  {
    name: 'The count follows the list',
    async run({ start }) {
      await start();
      await page.press('Frankenstein', 'checkbox');
      await page.shows(
        '2 of 3',
        'Frankenstein was ticked, but the count is not “2 of 3”.',
      );
      await page.press('Middlemarch', 'checkbox');
      await page.shows(
        '1 of 3',
        'Middlemarch was unticked, but the count is not “1 of 3”.',
      );
    },
  },
  {
    name: 'A tick outlives a change from elsewhere',
    async run() {
      const emma = { title: 'Emma', read: false };
      const library = new Library([emma, { title: 'Beloved', read: false }]);
      const bloc = new ShelfBloc(library);
      await send(bloc, { type: 'initialize' });
      await send(bloc, { type: 'bookToggled', book: emma });
      library.save({ title: 'Beloved', read: true });
      must(
        bloc.state.filter(({ read }) => read).length === 2,
        'One book was ticked here and another elsewhere, but the list does not show both.',
      );
    },
  },
] satisfies Check[];

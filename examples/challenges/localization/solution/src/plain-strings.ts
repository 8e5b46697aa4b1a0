import type { TallyLocalization } from './component/tally-localization';

export const english: TallyLocalization = {
  add: 'Add one',
  finish: 'Finish one',
  left: (count) => (count === 1 ? '1 todo left' : `${count} todos left`),
  doneIn: (days) => (days === 1 ? 'Done in 1 day' : `Done in ${days} days`),
  nothingToFinish: 'There is nothing to finish.',
  listFull: (limit) => `The list is full at ${limit} todos.`,
};

export const german: TallyLocalization = {
  add: 'Hinzufügen',
  finish: 'Erledigen',
  left: (count) => (count === 1 ? '1 Aufgabe offen' : `${count} Aufgaben offen`),
  doneIn: (days) => (days === 1 ? 'Fertig in 1 Tag' : `Fertig in ${days} Tagen`),
  nothingToFinish: 'Es gibt nichts zu erledigen.',
  listFull: (limit) => `Die Liste ist mit ${limit} Aufgaben voll.`,
};

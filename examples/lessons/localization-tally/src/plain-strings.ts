import type { TallyLocalization } from './component/tally-localization';

// #region english
export const english: TallyLocalization = {
  add: 'Add one',
  finish: 'Finish one',
  left: (count) => (count === 1 ? '1 todo left' : `${count} todos left`),
  nothingToFinish: 'There is nothing to finish.',
  listFull: (limit) => `The list is full at ${limit} todos.`,
};
// #endregion

export const german: TallyLocalization = {
  add: 'Hinzufügen',
  finish: 'Erledigen',
  left: (count) => (count === 1 ? '1 Aufgabe offen' : `${count} Aufgaben offen`),
  nothingToFinish: 'Es gibt nichts zu erledigen.',
  listFull: (limit) => `Die Liste ist mit ${limit} Aufgaben voll.`,
};

import { drawWith, eventually, must, page, type Check } from '../../checks';
import { TallyBloc } from '../../lessons/localization-tally/src/component/tally-bloc';
import { TallyWidget } from '../../lessons/localization-tally/src/component/tally-widget';
import { german } from '../../lessons/localization-tally/src/plain-strings';

interface Wording {
  language: string;
  button: string;
  add: string;
  finish: string;
  /** By the number of days. */
  sentences: Record<1 | 2 | 3 | 4, string>;
}

/** Arabic may be written with either set of digits. */
const plain = (line: string): string =>
  line
    .trim()
    .replace(/\.$/, '')
    .replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660));

const lines = (): string[] =>
  page.all('paragraph').map(({ textContent }) => plain(textContent));

function says(sentence: string): Promise<boolean> {
  return eventually(
    () => lines().includes(sentence),
    () => `A line should say “${sentence}”. The lines are “${lines().join('”, “')}”.`,
  );
}

function speaks({ language, button, add, finish, sentences }: Wording): Check {
  return {
    name: `The sentence is right in ${language}, for one day and for several`,
    async run({ start }) {
      await start();
      await page.press(button);
      await says(sentences[2]);
      await page.press(finish);
      await says(sentences[1]);
      for (const days of [2, 3, 4] as const) {
        await page.press(add);
        await says(sentences[days]);
      }
    },
  };
}

export default [
  speaks({
    language: 'English',
    button: 'English',
    add: 'Add one',
    finish: 'Finish one',
    sentences: {
      1: 'Done in 1 day',
      2: 'Done in 2 days',
      3: 'Done in 3 days',
      4: 'Done in 4 days',
    },
  }),
  speaks({
    language: 'German',
    button: 'Deutsch',
    add: 'Hinzufügen',
    finish: 'Erledigen',
    sentences: {
      1: 'Fertig in 1 Tag',
      2: 'Fertig in 2 Tagen',
      3: 'Fertig in 3 Tagen',
      4: 'Fertig in 4 Tagen',
    },
  }),
  speaks({
    language: 'Arabic',
    button: 'العربية',
    add: 'أضف مهمة',
    finish: 'أنجز مهمة',
    sentences: {
      1: 'تنتهي خلال يوم واحد',
      2: 'تنتهي خلال يومين',
      3: 'تنتهي خلال 3 أيام',
      4: 'تنتهي خلال 4 أيام',
    },
  }),
  {
    name: 'The sentence comes from the contract',
    async run() {
      // The sentence's name is the reader's choice, so every member gives the same mark.
      const text = Object.fromEntries(
        Object.entries(german).map(([name, member]) => [
          name,
          typeof member === 'function' ? () => '§' : '§',
        ]),
      );
      await drawWith([new TallyBloc({ ...german, ...text })], <TallyWidget />);
      must(
        lines().length > 0 && lines().every((line) => line === '§'),
        `Every text in the contract was “§”, but the component chose its own words: “${lines().join('”, “')}”.`,
      );
    },
  },
] satisfies Check[];

import { eventually, page, type Check } from '../../checks';

interface Wording {
  language: string;
  button: string;
  finish: string;
  /** The sentence for two days, then for one. */
  sentences: [string, string];
}

function says(sentence: string): Promise<boolean> {
  return eventually(
    () =>
      page
        .all('paragraph')
        .some(({ textContent }) => textContent.trim().replace(/\.$/, '') === sentence),
    `No line on the screen says exactly “${sentence}”.`,
  );
}

function speaks({ language, button, finish, sentences: [two, one] }: Wording): Check {
  return {
    name: `The sentence is right in ${language}, for two days and for one`,
    async run({ start }) {
      await start();
      await page.press(button);
      await says(two);
      await page.press(finish);
      await says(one);
    },
  };
}

export default [
  speaks({
    language: 'English',
    button: 'English',
    finish: 'Finish one',
    sentences: ['Done in 2 days', 'Done in 1 day'],
  }),
  speaks({
    language: 'German',
    button: 'Deutsch',
    finish: 'Erledigen',
    sentences: ['Fertig in 2 Tagen', 'Fertig in 1 Tag'],
  }),
  speaks({
    language: 'Arabic',
    button: 'العربية',
    finish: 'أنجز مهمة',
    sentences: ['تنتهي خلال يومين', 'تنتهي خلال يوم واحد'],
  }),
] satisfies Check[];

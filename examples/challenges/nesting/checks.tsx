import { must, page, type Check } from '../../checks';

export default [
  {
    name: 'Send clears the stars, and says thank you',
    async run({ start }) {
      await start();
      const bakery = await page.region('The bakery');
      for (const stars of ['4 of 5', '2 of 5']) {
        await bakery.press(stars);
        must(
          !bakery.text.includes('Thank you'),
          'A new rating is thanked before it is sent.',
        );
        await bakery.press('Send');
        await bakery.shows(
          `Sent ${stars}.`,
          `${stars} was sent, but there is no thank-you for it.`,
        );
        must(
          !bakery.text.includes('★'),
          'The review was sent, but its stars are still lit.',
        );
      }
    },
  },
  {
    name: 'A rating can be taken back',
    async run({ start }) {
      await start();
      const bakery = await page.region('The bakery');
      await bakery.press('3 of 5');
      await bakery.press('3 of 5');
      must(
        (await bakery.find('button', 'Send')).disabled,
        'The rating was taken back, but Send would still send it.',
      );
    },
  },
] satisfies Check[];

import { firstValueFrom, timer } from 'rxjs';
import type { Answers, FormRepository, Question } from '../form/contracts';

const madeUpShops: Record<string, string[]> = {
  Lisbon: ['Riverside kiosk', 'Tram depot lockers'],
  Porto: ['Bridge bookshop'],
  Bergen: ['Harbour lockers', 'Funicular kiosk'],
  Oslo: ['Library lockers', 'Park newsagent'],
};

function ask(id: string, label: string, options: string[] = []): Question {
  return { id, label, options: options.map((value) => ({ value, label: value })) };
}

// #region rules
function questionAfter({ country, city, method, shop }: Answers): Question | undefined {
  if (!country) return ask('country', 'Country', ['Norway', 'Portugal']);
  if (!city)
    return ask(
      'city',
      'City',
      country === 'Norway' ? ['Bergen', 'Oslo'] : ['Lisbon', 'Porto'],
    );
  if (!method) return ask('method', 'Delivery', ['To my door', 'Pick up']);
  if (method === 'Pick up' && !shop)
    return ask('shop', 'Pick-up point', madeUpShops[city]);
  return undefined;
}
// #endregion

/** Fails the first time that Porto is chosen, so that the retry can be seen. */
export function sampleDelivery(): FormRepository {
  let hasFailed = false;
  return {
    async nextQuestion(answers) {
      await firstValueFrom(timer(answers.country === 'Norway' ? 900 : 400));
      if (answers.city === 'Porto' && !hasFailed) {
        hasFailed = true;
        throw new Error('No connection');
      }
      return questionAfter(answers);
    },
  };
}

import type { FormLocalization } from '../form/contracts';

export const english: FormLocalization = {
  title: 'Where should it go?',
  choose: 'Choose…',
  retry: 'Try again',
  submit: 'Confirm delivery',
  status: {
    loading: 'Loading the next question…',
    asking: 'Answer to go on.',
    failed: 'The next question could not be loaded.',
    complete: 'That is everything.',
    submitted: 'Delivery confirmed.',
  },
};

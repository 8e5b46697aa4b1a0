import type { FormRepository } from '../../../examples/recipes/dependent-form/src/form/contracts';
import { sampleDelivery } from '../../../examples/recipes/dependent-form/src/app/sample-delivery';

// Made-up data, kept in memory. Replace it with your own source.
const delivery = sampleDelivery();

export const formRepository: FormRepository = {
  nextQuestion: (answers, signal) => delivery.nextQuestion(answers, signal),
};

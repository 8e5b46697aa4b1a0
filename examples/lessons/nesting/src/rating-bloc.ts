import { Bloc } from '@de-comp/runtime';

type RatingEvent = { type: 'starPressed'; stars: number } | { type: 'cleared' };
type RatingAction = { type: 'rated'; stars: number };

export class RatingBloc extends Bloc<RatingEvent, number, RatingAction> {
  constructor() {
    super(0);

    this.on('starPressed', ({ stars }, { emit, emitAction }) => {
      // Pressing the chosen star again clears the rating.
      const next = stars === this.state ? 0 : stars;
      emit(next);
      emitAction({ type: 'rated', stars: next });
    });

    this.on('cleared', (_, { emit }) => emit(0));
  }
}

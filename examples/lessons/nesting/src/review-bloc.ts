import { Bloc } from '@de-comp/runtime';

type ReviewEvent = { type: 'starsChanged'; stars: number } | { type: 'sendPressed' };
type ReviewState = { stars: number; lastSent?: number };
type ReviewAction = { type: 'sent' };

export class ReviewBloc extends Bloc<ReviewEvent, ReviewState, ReviewAction> {
  constructor() {
    super({ stars: 0 });

    this.on('starsChanged', ({ stars }, { emit }) => emit({ stars }));

    this.on('sendPressed', (_, { emit, emitAction }) => {
      emit({ stars: 0, lastSent: this.state.stars });
      emitAction({ type: 'sent' });
    });
  }
}

import { Bloc } from '@de-comp/runtime';

export type Poll = { question: string; votes: number };

// #region bloc
export class PollBloc extends Bloc<{ type: 'voted' }, Poll> {
  constructor(initial: Poll) {
    super(initial);
    this.on('voted', (_, { emit }) =>
      emit({ ...this.state, votes: this.state.votes + 1 }),
    );
  }
}
// #endregion

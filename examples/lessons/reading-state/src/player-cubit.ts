import { Cubit } from '@de-comp/runtime';

type PlayerState = { track: number; volume: number };

export class PlayerCubit extends Cubit<PlayerState> {
  constructor() {
    super({ track: 1, volume: 5 });
  }

  skip(): void {
    this.emit({ ...this.state, track: this.state.track + 1 });
  }

  turn(by: number): void {
    const volume = Math.min(Math.max(this.state.volume + by, 0), 10);
    if (volume !== this.state.volume) this.emit({ ...this.state, volume });
  }
}

import { Cubit } from '@de-comp/runtime';
import { persist, type StateStorage } from '@de-comp/runtime/persistence';
import { replay } from '@de-comp/runtime/replay';
import * as v from 'valibot';

// #region history
type PadState = { filled: number[]; stroke?: 'paint' | 'erase' };

export class PadCubit extends Cubit<PadState> {
  readonly history = replay<PadState>(this, {
    limit: 5,
    filter: (state) => state.stroke === undefined,
  });
  // #endregion

  constructor(storage: StateStorage) {
    super({ filled: [12, 17, 31, 38, 42, 43, 44, 45, 46, 47] });

    // #region persist
    persist(this, {
      key: 'pad',
      version: 1,
      storage,
      schema: v.array(v.number()),
      select: (state: PadState) => state.filled,
      merge: (filled) => ({ filled }),
    });
    // #endregion
  }

  startStroke(pixel: number): void {
    const stroke = this.state.filled.includes(pixel) ? 'erase' : 'paint';
    this.emit({ ...this.state, stroke });
    this.continueStroke(pixel);
  }

  continueStroke(pixel: number): void {
    const { filled, stroke } = this.state;
    if (!stroke) return;
    const others = filled.filter((it) => it !== pixel);
    this.emit({ filled: stroke === 'paint' ? [...others, pixel] : others, stroke });
  }

  endStroke(): void {
    if (this.state.stroke) this.emit({ filled: this.state.filled });
  }
}

import { Cubit } from '@de-comp/runtime';
import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine } from '../../protocol/messages.ts';

export interface ConsoleState {
  lines: readonly (ConsoleLine & { id: number })[];
  /** How many lines of a flood were left out. */
  dropped: number;
}

const empty: ConsoleState = { lines: [], dropped: 0 };

/** The latest lines that the preview logged. */
export class ConsoleCubit extends Cubit<ConsoleState> {
  #nextId = 0;

  constructor() {
    super(empty);
  }

  add(lines: ConsoleLine[], dropped: number): void {
    const all = [...this.state.lines, ...lines.map((line) => ({ ...line, id: this.#nextId++ }))];
    this.emit({
      lines: all.slice(-limits.consoleLinesKept),
      dropped: this.state.dropped + dropped,
    });
  }

  clear(): void {
    this.emit(empty);
  }
}

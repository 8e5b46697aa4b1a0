import { Cubit } from '@de-comp/runtime';
import type { FrameMessage, PageMessage, ScreenPart } from '../../protocol/messages.ts';

export interface PartsState {
  parts: readonly ScreenPart[];
  chosen?: ScreenPart;
  /** The state of the chosen part's bloc, a line for each field. */
  state: readonly string[];
}

/** The components on the preview's screen, and the one that the reader has chosen. */
export class PartsCubit extends Cubit<PartsState> {
  readonly #post: (message: PageMessage) => void;
  #isShown = false;

  constructor(post: (message: PageMessage) => void) {
    super({ parts: [], state: [] });
    this.#post = post;
  }

  /** Without an argument, it tells a frame that has started again what is wanted. */
  show(isShown = this.#isShown): void {
    if (!isShown && !this.#isShown) return;
    this.#isShown = isShown;
    this.#post({ type: 'parts', isShown, chosen: this.state.chosen?.id });
  }

  choose(chosen: ScreenPart): void {
    this.emit({ ...this.state, chosen });
    this.show();
  }

  receive({ parts, state }: Extract<FrameMessage, { type: 'parts' }>): void {
    const before = this.state.chosen;
    // After a restart, the same Widget has a new id.
    const chosen =
      parts.find(({ id, widget }) => id === before?.id && widget === before.widget) ??
      parts.find(({ widget }) => widget === before?.widget) ??
      parts[0] ??
      before;
    this.emit({ parts, chosen, state });
    if (chosen?.id !== before?.id) this.show();
  }
}

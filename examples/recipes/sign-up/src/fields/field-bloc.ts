import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import { catchError, of, switchMap, timer } from 'rxjs';
import type { FieldLocalization, FieldProblem, FieldRepository } from './contracts';

export type FieldEvent =
  | { type: 'edited'; input: string }
  | { type: 'touched' }
  | { type: 'foundTaken'; value: string };

export interface FieldState {
  input: string;
  problem?: FieldProblem;
  checking: boolean;
  /** A problem is shown only once this is true. */
  touched: boolean;
}

/** `value` is undefined while the input is not valid. */
export type FieldAction = { type: 'valueChanged'; value: string | undefined };

export abstract class FieldBloc extends Bloc<
  FieldEvent,
  FieldState,
  FieldAction,
  FieldLocalization
> {
  /** The input in its standard form, or undefined if it is malformed. */
  protected abstract parse(input: string): string | undefined;

  constructor(
    localization: LocalizationInput<FieldLocalization>,
    repository?: FieldRepository,
  ) {
    super(
      { input: '', problem: 'empty', checking: false, touched: false },
      { localization },
    );

    // #region edited
    this.on(
      'edited',
      async ({ input }, { emit, emitAction, onEach, signal }) => {
        const value = this.parse(input);
        const problem = value ? undefined : input.trim() ? 'malformed' : 'empty';
        emit({ ...this.state, input, problem, checking: Boolean(value && repository) });
        emitAction({ type: 'valueChanged', value });
        if (!value || !repository) return;

        const check = timer(400).pipe(
          switchMap(() => repository.isTaken(value, signal)),
          // If this check fails, carry on: the server checks again on submit.
          catchError(() => of(false)),
        );
        await onEach(check, (taken) => {
          emit({ ...this.state, checking: false });
          if (taken) this.add({ type: 'foundTaken', value });
        });
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on('foundTaken', ({ value }, { emit, emitAction }) => {
      if (value !== this.parse(this.state.input)) return; // Edited since.
      emit({ ...this.state, problem: 'taken', touched: true });
      emitAction({ type: 'valueChanged', value: undefined });
    });

    this.on('touched', (_, { emit }) => emit({ ...this.state, touched: true }));
  }
}

// #region kinds
export class EmailFieldBloc extends FieldBloc {
  protected parse(input: string): string | undefined {
    const address = input.trim();
    return /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(address) ? address : undefined;
  }
}

export class PhoneFieldBloc extends FieldBloc {
  protected parse(input: string): string | undefined {
    // NFKC turns the full-width digits of East Asian keyboards into plain ones.
    const number = input.normalize('NFKC').replace(/[\s().-]/g, '');
    return /^\+[1-9]\d{6,14}$/.test(number) ? number : undefined;
  }
}
// #endregion

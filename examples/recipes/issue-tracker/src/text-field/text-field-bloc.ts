/// <reference lib="es2022.intl" />
import { Bloc, type LocalizationInput } from '@de-comp/runtime';

export interface TextRules {
  min: number;
  max: number;
  isMultiline: boolean;
}

export interface TextFieldLocalization {
  label: string;
  hint: string;
  empty: string;
  tooShort(min: number): string;
  tooLong(max: number): string;
}

export interface TextFieldState {
  rules: TextRules;
  input: string;
  /** An error is shown only after the user has left the field or submitted the form. */
  isTouched: boolean;
}

export type TextFieldEvent =
  | { type: 'initialize'; rules: TextRules }
  | { type: 'edited'; input: string }
  | { type: 'touched' };

/** `value` is undefined while the input is not valid. */
export type TextFieldAction = { type: 'valueChanged'; value: string | undefined };

/** Counts graphemes, so an emoji is one character. */
export function lengthOf(input: string): number {
  return [...new Intl.Segmenter().segment(input.trim())].length;
}

export function errorOf(
  { input, rules }: TextFieldState,
  text: TextFieldLocalization,
): string | undefined {
  const length = lengthOf(input);
  if (length < rules.min) return length === 0 ? text.empty : text.tooShort(rules.min);
  return length > rules.max ? text.tooLong(rules.max) : undefined;
}

const anyText: TextRules = { min: 0, max: Infinity, isMultiline: false };

export class TextFieldBloc extends Bloc<
  TextFieldEvent,
  TextFieldState,
  TextFieldAction,
  TextFieldLocalization
> {
  constructor(localization: LocalizationInput<TextFieldLocalization>) {
    super({ rules: anyText, input: '', isTouched: false }, { localization });

    this.on('initialize', ({ rules }, { emit }) => emit({ ...this.state, rules }));

    this.on('edited', ({ input }, { emit, emitAction }) => {
      emit({ ...this.state, input });
      const isValid = errorOf(this.state, this.localization) === undefined;
      emitAction({ type: 'valueChanged', value: isValid ? input.trim() : undefined });
    });

    this.on('touched', (_, { emit }) => {
      if (!this.state.isTouched) emit({ ...this.state, isTouched: true });
    });
  }
}

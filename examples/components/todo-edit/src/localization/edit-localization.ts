import type { EditFailure } from '../data/edit-repository';

export interface EditLocalization {
  readonly newHeading: string;
  readonly editHeading: string;
  readonly title: string;
  readonly titlePlaceholder: string;
  readonly titleBlank: string;
  readonly description: string;
  readonly save: string;
  readonly saving: string;
  readonly cancel: string;
  /** Says that the form holds text which was typed earlier and not saved. */
  readonly restored: string;
  /** `conflict` is shown above the other person's text. */
  readonly failures: Record<EditFailure['type'] | 'conflict', string>;
}

import type { EditFailure } from '../data/edit-repository';

export interface EditLocalization {
  readonly newHeading: string;
  readonly editHeading: string;
  readonly title: string;
  readonly titlePlaceholder: string;
  readonly titleBlank: string;
  readonly description: string;
  readonly save: string;
  readonly cancel: string;
  readonly failures: Record<EditFailure['type'], string>;
}

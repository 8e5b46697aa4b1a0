/** Every string that this component shows. The app implements it. */
export interface PlaceholderNameLocalization {
  readonly title: string;
  readonly name: string;
  readonly email: string;
  readonly required: string;
  readonly notAnEmail: string;
  readonly submit: string;
  readonly saving: string;
  readonly saved: string;
  readonly failed: string;
}

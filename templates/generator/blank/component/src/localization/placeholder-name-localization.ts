/** Every string that this component shows. The app implements it. */
export interface PlaceholderNameLocalization {
  readonly title: string;
}

/** Every string that this component shows. The app implements it. */
export interface PlaceholderNameLocalization {
  readonly title: string;
  readonly loading: string;
  readonly failed: string;
  readonly retry: string;
}

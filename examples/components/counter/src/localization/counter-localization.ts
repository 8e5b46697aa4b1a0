/** Every string that the counter shows. The app implements it. */
export interface CounterLocalization {
  readonly title: string;
  readonly increase: string;
  readonly decrease: string;
}

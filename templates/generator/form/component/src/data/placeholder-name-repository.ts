export interface PlaceholderNameValues {
  readonly name: string;
  readonly email: string;
}

/** All the data access that this component needs. The app implements it. */
export interface PlaceholderNameRepository {
  /** Rejects if the values could not be saved. */
  save(values: PlaceholderNameValues): Promise<void>;
}

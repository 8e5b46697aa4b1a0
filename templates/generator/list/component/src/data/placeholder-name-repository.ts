import type { Observable } from 'rxjs';

export interface PlaceholderNameItem {
  readonly id: string;
  readonly label: string;
}

/** All the data that this component needs. The app implements it. */
export interface PlaceholderNameRepository {
  items(): Observable<readonly PlaceholderNameItem[]>;
}

export interface Coordinates {
  latitude: number;
  longitude: number;
}

export interface Place extends Coordinates {
  id: string;
  name: string;
  /** A state, a canton or the like. */
  area?: string;
  country?: string;
}

export interface WeatherCity {
  id: string;
  name: string;
  latitude: number;
  longitude: number;
}

export interface WeatherState {
  city?: WeatherCity;
  /** The cities that are one tap away, the latest addition first. */
  recent: WeatherCity[];
}

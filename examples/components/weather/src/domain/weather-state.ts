export interface WeatherCity {
  id: string;
  name: string;
  latitude: number;
  longitude: number;
}

export interface WeatherState {
  city?: WeatherCity;
  /** The cities shown as buttons, most recently added first. */
  recent: WeatherCity[];
}

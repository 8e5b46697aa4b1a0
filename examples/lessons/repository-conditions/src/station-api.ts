import { map, timer, type Observable } from 'rxjs';

/** The supplier chose these names and units. */
export interface Reading {
  station_id: string;
  temp_f: number;
  precip_in: number;
}

/** A made-up weather station that sends a reading every two seconds. */
export function stationReadings(stationId: string): Observable<Reading> {
  return timer(600, 2000).pipe(
    map((tick) => ({
      station_id: stationId,
      temp_f: 50 + (tick % 5),
      precip_in: tick % 4 < 2 ? 0.02 : 0,
    })),
  );
}

import { map, timer, type Observable } from 'rxjs';

export interface Signal {
  air: { kelvin: number };
  sky: 'CLEAR' | 'CLOUD' | 'RAIN' | 'STORM';
}

export interface BuoyApi {
  signals(harbour: string): Observable<Signal>;
}

const skies = ['CLEAR', 'CLOUD', 'RAIN', 'STORM'] as const;

/** A made-up buoy. Its radio drops out after four signals. */
export const buoyApi: BuoyApi = {
  signals: () =>
    timer(300, 2000).pipe(
      map((tick) => {
        const sky = skies[tick];
        if (!sky) throw new Error('NO_CARRIER');
        return { air: { kelvin: 285.15 - tick }, sky };
      }),
    ),
};

import { Bloc } from '@de-comp/runtime';

export interface StationRepository {
  stations(): readonly string[];
}

export interface StationLocalization {
  label: string;
  unknown: string;
}

export interface StationState {
  input: string;
  /** The stations that match the input. Empty once one is chosen. */
  matches: readonly string[];
  station?: string;
}

export type StationEvent = { type: 'edited'; input: string };

export type StationAction = { type: 'stationChanged'; station: string | undefined };

export class StationBloc extends Bloc<
  StationEvent,
  StationState,
  StationAction,
  StationLocalization
> {
  constructor(repository: StationRepository, localization: StationLocalization) {
    super({ input: '', matches: repository.stations() }, { localization });

    this.on('edited', ({ input }, { emit, emitAction }) => {
      const typed = input.trim().toLowerCase();
      const matches = repository
        .stations()
        .filter((name) => name.toLowerCase().startsWith(typed));
      const station = matches.find((name) => name.toLowerCase() === typed);
      emit({ input, station, matches: station ? [] : matches });
      emitAction({ type: 'stationChanged', station });
    });
  }
}

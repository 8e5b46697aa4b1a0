// The test that "Copy as test" writes builds its bloc with this.
import { FareBloc, type FareRepository } from './fare-bloc';

export function buildFareBloc(repository: FareRepository): FareBloc {
  return new FareBloc(repository);
}

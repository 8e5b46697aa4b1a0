import type { Simulation } from '@data/sample-weather-api';
import { Cubit } from '@de-comp/runtime';

/** The switches that make the sample data slow or make it fail. */
export class SimulationCubit extends Cubit<Simulation> {
  constructor() {
    super({ slow: false, failing: false });
  }

  toggle(fault: keyof Simulation): void {
    this.emit({ ...this.state, [fault]: !this.state[fault] });
  }
}

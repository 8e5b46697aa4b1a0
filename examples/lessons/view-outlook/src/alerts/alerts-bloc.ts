import { Bloc } from '@de-comp/runtime';

export class AlertsBloc extends Bloc<{ type: 'toggled' }, boolean> {
  constructor() {
    super(false);
    this.on('toggled', (_, { emit }) => emit(!this.state));
  }
}

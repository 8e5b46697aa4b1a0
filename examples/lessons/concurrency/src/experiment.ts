import { DisposableHolder } from '@de-comp/runtime';
import { timer, take } from 'rxjs';
import { JobBloc } from './job-bloc';
import { lanes } from './lanes';
import { RecorderCubit } from './recorder-cubit';

/** One bloc for each transformer, all given the same events. */
export class Experiment {
  private readonly disposables = new DisposableHolder();
  readonly recorder = this.disposables.add(new RecorderCubit());
  readonly lanes = Object.entries(lanes).map(([name, transformer]) => ({
    name,
    bloc: this.disposables.add(new JobBloc(this.recorder.workFor(name), transformer)),
  }));

  fire(): void {
    const id = this.recorder.noteEvent();
    for (const { bloc } of this.lanes) bloc.add({ type: 'fired', id });
  }

  fireSeries(count: number, gap: number): void {
    const series = timer(0, gap).pipe(take(count));
    this.disposables.add(series.subscribe(() => this.fire()));
  }

  close(): void {
    this.disposables.close();
  }
}

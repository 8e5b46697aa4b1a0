import { failure, success } from '@de-comp/runtime';
import { firstValueFrom, timer } from 'rxjs';
import type { Trail, TrailsRepository } from '../trails/contracts';

const madeUpTrails: Trail[] = [
  { id: 'heron', name: 'Heron Marsh loop', kilometres: 4.2 },
  { id: 'quarry', name: 'Old Quarry path', kilometres: 7.5 },
  { id: 'larch', name: 'Larch Ridge', kilometres: 12.8 },
  { id: 'tarns', name: 'Three Tarns round', kilometres: 19 },
];

/** Fails every second request, so that each state can be seen. */
export function sampleTrails(): TrailsRepository {
  let requests = 0;
  return {
    async trails() {
      const fails = ++requests % 2 === 0;
      await firstValueFrom(timer(800));
      return fails ? failure({ type: 'offline' }) : success(madeUpTrails);
    },
  };
}

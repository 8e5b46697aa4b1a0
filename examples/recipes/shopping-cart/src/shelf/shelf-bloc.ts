import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Product, ShelfLocalization, ShelfRepository } from './contracts';

export type ShelfEvent = { type: 'initialize' } | { type: 'picked'; id: string };

export class ShelfBloc extends Bloc<ShelfEvent, Product[], never, ShelfLocalization> {
  constructor(
    repository: ShelfRepository,
    localization: LocalizationInput<ShelfLocalization>,
  ) {
    super([], { localization });

    // #region handlers
    this.on(
      'initialize',
      (_, { forEach }) => forEach(repository.products(), (products) => products),
      {
        transformer: restartable(),
      },
    );

    // No emit: the change comes back through the stream, here and in the cart.
    this.on('picked', ({ id }) => repository.change(id, 1));
    // #endregion
  }
}

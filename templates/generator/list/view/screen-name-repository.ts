import type { PlaceholderNameRepository } from '@components/placeholder-name';
import { of } from 'rxjs';

// Made-up data. Read the app's own here, and map it to the component's model.
export const screenNameRepository: PlaceholderNameRepository = {
  items: () =>
    of([
      { id: 'first', label: 'First item' },
      { id: 'second', label: 'Second item' },
    ]),
};

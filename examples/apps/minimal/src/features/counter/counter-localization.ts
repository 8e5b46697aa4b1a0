import type { CounterLocalization } from '@components/counter';

export const counterLocalization: CounterLocalization = {
  title: 'Cups of tea today',
  increase: 'One more',
  decrease: 'One fewer',
};

import type { CounterLocalization } from '../counter/contracts';
import type { ThemeLocalization } from '../theme/contracts';

export const counterText: CounterLocalization = {
  title: 'Visitors inside',
  increment: 'One more',
  decrement: 'One fewer',
};

export const themeText: ThemeLocalization = {
  label: 'Theme',
  names: { automatic: 'Automatic', light: 'Light', dark: 'Dark' },
};

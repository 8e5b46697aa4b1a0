import type { ReactNode } from 'react';
import { themes, type Theme, type ThemeLocalization } from './contracts';

interface Props {
  selected: Theme;
  text: ThemeLocalization;
  onSelect: (theme: Theme) => void;
}

export function ThemeLayout({ selected, text, onSelect }: Props): ReactNode {
  return (
    <div className="row" role="group" aria-label={text.label}>
      {themes.map((theme) => (
        <button
          key={theme}
          className="grow"
          aria-pressed={theme === selected}
          onClick={() => onSelect(theme)}
        >
          {text.names[theme]}
        </button>
      ))}
    </div>
  );
}

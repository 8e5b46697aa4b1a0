import { useId, type ReactNode } from 'react';
import { units, type Unit } from '../domain/settings-state';
import type { SettingsLocalization } from '../localization/settings-localization';
import './settings.css';

interface SettingsLayoutProps {
  text: SettingsLocalization;
  chosen: Unit;
  onChoose(unit: Unit): void;
}

export function SettingsLayout({
  text,
  chosen,
  onChoose,
}: SettingsLayoutProps): ReactNode {
  const group = useId();
  return (
    <div className="settings" role="radiogroup" aria-label={text.unitLabel}>
      {units.map((unit) => (
        <label key={unit}>
          <input
            type="radio"
            name={group}
            aria-label={text.unitName(unit)}
            checked={unit === chosen}
            onChange={() => onChoose(unit)}
          />
          <bdi>{text.unitSymbol(unit)}</bdi>
        </label>
      ))}
    </div>
  );
}

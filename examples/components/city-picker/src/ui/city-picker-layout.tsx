import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { City } from '../data/city-picker-repository';
import './city-picker.css';

interface CityPickerLayoutProps {
  label: string;
  query: string;
  /** The search's status. The pop-up is closed while this is empty. */
  message: string;
  failed: boolean;
  cities: City[];
  highlighted: number;
  onQueryChange(query: string): void;
  onMove(by: 1 | -1): void;
  onSubmit(): void;
  onChoose(city: City): void;
  onDismiss(): void;
}

export function CityPickerLayout(props: CityPickerLayoutProps): ReactNode {
  const { label, cities, highlighted } = props;
  const listId = useId();
  const expanded = cities.length > 0;

  function handleKey(event: KeyboardEvent): void {
    // While an input method composes a word, these keys belong to it. Safari ends
    // the composition before its Enter, which only the key code 229 then gives away.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key === 'ArrowDown') props.onMove(1);
    else if (event.key === 'ArrowUp') props.onMove(-1);
    else if (event.key === 'Enter') props.onSubmit();
    else if (event.key === 'Escape') props.onDismiss();
    else return;
    event.preventDefault();
  }

  return (
    <div className="city-picker" role="search">
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="8.5" cy="8.5" r="5.5" />
        <path d="m13 13 4 4" />
      </svg>
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={expanded}
        aria-controls={listId}
        aria-activedescendant={expanded ? `${listId}-${highlighted}` : undefined}
        placeholder={label}
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="search"
        value={props.query}
        onChange={(event) => props.onQueryChange(event.target.value)}
        onKeyDown={handleKey}
        onBlur={props.onDismiss}
      />
      <div
        className="city-picker-popup"
        data-open={props.message !== ''}
        // Keeps the focus in the input, or the list would close before the click.
        onMouseDown={(event) => event.preventDefault()}
      >
        <p role="status" data-failed={props.failed}>
          {props.message}
        </p>
        <ul id={listId} role="listbox" aria-label={label} hidden={!expanded}>
          {cities.map((city, index) => (
            <li
              key={city.id}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === highlighted}
              onClick={() => props.onChoose(city)}
            >
              <bdi>{city.name}</bdi> <small>{city.region}</small>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

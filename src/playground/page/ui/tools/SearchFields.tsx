import { useBlocState } from '@de-comp/runtime/react';
import {
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { EditorTools } from '../../editor/tools/editor-tools.ts';
import type { SearchOptions } from '../../editor/tools/search.ts';
import { Button } from '../Button.tsx';

/** For a field that takes code: a phone's keyboard must not correct it. */
export const codeField = {
  autoCapitalize: 'off',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

const toggles = [
  ['caseSensitive', 'Match case', 'Aa'],
  ['wholeWord', 'Match whole word', 'ab'],
  ['regexp', 'Use regular expression', '.*'],
] as const;

function focusAndSelect(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

interface SearchFieldsProps {
  tools: EditorTools;
  label: string;
  /** The field takes the focus whenever this changes. */
  request: object | undefined;
  onEnter(field: 'search' | 'replace', event: KeyboardEvent): void;
  findControls?: ReactNode;
  replaceControls: ReactNode;
}

/** What to find and what to replace it with, for one file or for all. */
export function SearchFields(props: SearchFieldsProps): ReactNode {
  const { tools, label, request, onEnter, findControls, replaceControls } = props;
  const options = useBlocState(tools, ({ search }) => search);
  const showsReplace = useBlocState(tools, (state) => state.showsReplace);
  const field = useRef<HTMLInputElement>(null);
  const replaceField = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => focusAndSelect(field.current), [request]);

  const set = (changes: Partial<SearchOptions>): void =>
    tools.update({ search: { ...options, ...changes } });

  const inputProps = (name: 'search' | 'replace'): ComponentProps<'input'> => ({
    ...codeField,
    value: options[name],
    onChange: ({ target }) => set({ [name]: target.value }),
    onKeyDown(event) {
      if (event.nativeEvent.isComposing) return;
      // As in VS Code. Shift+Tab still stops at the buttons between the two fields.
      const skipsToReplace = name === 'search' && showsReplace && !event.shiftKey;
      if (event.key === 'Tab' && skipsToReplace) focusAndSelect(replaceField.current);
      else if (event.key === 'Enter') onEnter(name, event);
      else return;
      event.preventDefault();
    },
  });

  return (
    <div className="pg-search-fields">
      <Button
        icon="chevron"
        label="Show replace"
        aria-expanded={showsReplace}
        onClick={() => tools.update({ showsReplace: !showsReplace })}
      />
      <div className="pg-search-row">
        <div className="pg-search-box">
          <input {...inputProps('search')} ref={field} aria-label={label} placeholder="Find" />
          {toggles.map(([name, title, sign]) => (
            <button
              key={name}
              type="button"
              title={title}
              aria-label={title}
              aria-pressed={options[name]}
              data-sign={sign}
              onClick={() => set({ [name]: !options[name] })}
            />
          ))}
        </div>
        {findControls}
      </div>
      {showsReplace && (
        // Safari leaves the focus in the field after a click on a button, and Undo would act there.
        <div className="pg-search-row" onClick={({ target }) => (target as HTMLElement).focus()}>
          <div className="pg-search-box">
            <input
              {...inputProps('replace')}
              ref={replaceField}
              aria-label="Replace with"
              placeholder="Replace"
            />
          </div>
          {replaceControls}
        </div>
      )}
    </div>
  );
}

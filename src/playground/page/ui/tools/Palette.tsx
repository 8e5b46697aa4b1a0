import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { EditorTools } from '../../editor/tools/editor-tools.ts';
import { paletteItems, type PaletteItem } from '../../editor/tools/palette-items.ts';
import { Button } from '../Button.tsx';
import { codeField } from './SearchFields.tsx';

interface PaletteProps {
  tools: EditorTools;
  initialText: string;
  onClose(): void;
}

function emptyText(text: string): string {
  if (text.startsWith('>')) return 'No command matches.';
  if (text.startsWith('<')) return 'Nothing has been replaced yet.';
  return text.startsWith(':') ? 'Type a line number.' : 'No file matches.';
}

/** One field that opens a file, goes to a line or runs a command. */
export function Palette({ tools, initialText, onClose }: PaletteProps): ReactNode {
  const [text, setText] = useState(initialText);
  const [index, setIndex] = useState(0);
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const id = useId();
  const items = paletteItems(tools, text);

  useLayoutEffect(() => {
    // On a touch screen the commands are a menu, which the on-screen keyboard would cover.
    const isMenu = initialText === '>' && matchMedia('(pointer: coarse)').matches;
    (isMenu ? list : field).current?.focus();
    if (!isMenu) field.current?.setSelectionRange(initialText.length, initialText.length);
  }, [initialText]);

  useLayoutEffect(() => {
    list.current?.children[index]?.scrollIntoView({ block: 'nearest' });
  }, [index, text]);

  const choose = (item: PaletteItem | undefined): void => {
    if (!item) return;
    onClose();
    item.run();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') setIndex((index + 1) % items.length || 0);
    else if (event.key === 'ArrowUp') setIndex((index + items.length - 1) % items.length || 0);
    else if (event.key === 'Enter') choose(items[index]);
    else return;
    event.preventDefault();
  };

  const activeId = items[index] && `${id}-${index}`;
  return (
    <>
      <div className="pg-palette-field">
        <input
          {...codeField}
          ref={field}
          role="combobox"
          aria-label="File name, or > and a command"
          aria-autocomplete="list"
          aria-controls={id}
          aria-expanded={items.length > 0}
          aria-activedescendant={activeId}
          placeholder="File name, or > for commands"
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setIndex(0);
          }}
          onKeyDown={onKeyDown}
        />
        <Button icon="close" label="Close" onClick={onClose} />
      </div>
      <ul
        ref={list}
        id={id}
        className="pg-options"
        role="listbox"
        aria-label={{ '>': 'Commands', '<': 'Earlier code' }[text.charAt(0)] ?? 'Files'}
        aria-activedescendant={activeId}
        tabIndex={0}
        hidden={items.length === 0}
        onKeyDown={onKeyDown}
      >
        {items.map((item, position) => (
          <li
            key={position}
            id={`${id}-${position}`}
            role="option"
            aria-selected={position === index}
            onClick={() => choose(item)}
          >
            <span>{item.label}</span>
            {item.detail && <small>{item.detail}</small>}
            {item.shortcut && <kbd>{item.shortcut}</kbd>}
          </li>
        ))}
      </ul>
      <p className="pg-tool-status" role="status">
        {items.length === 0 && emptyText(text)}
      </p>
    </>
  );
}

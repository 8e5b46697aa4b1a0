// A shortcut is written as in CodeMirror: `Mod-Shift-f`. Mod is ⌘ on a Mac, and Ctrl elsewhere.

export const isMac = /Mac|iP(hone|ad)/.test(globalThis.navigator?.platform ?? '');

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

function parse(shortcut: string, mac: boolean): { modifiers: string[]; key: string } {
  const modifiers = shortcut.replace('Mod', mac ? 'Meta' : 'Ctrl').split('-');
  return { key: modifiers.pop() ?? '', modifiers };
}

export function matchesShortcut(event: KeyPress, shortcut: string, mac = isMac): boolean {
  const { modifiers, key } = parse(shortcut, mac);
  const held = {
    Ctrl: event.ctrlKey,
    Meta: event.metaKey,
    Alt: event.altKey,
    Shift: event.shiftKey,
  };
  if (Object.entries(held).some(([name, isHeld]) => isHeld !== modifiers.includes(name))) {
    return false;
  }
  // ⌥ and non-Latin layouts change the character. Then the physical key decides.
  const isLatinLetter = /^[a-z]$/i.test(event.key);
  const physical = isLatinLetter ? '' : event.code.replace(/^Key/, '');
  return [event.key, physical].some((name) => name.toLowerCase() === key.toLowerCase());
}

const keyNames: Record<string, string> = { ArrowLeft: '←', Minus: '-' };
const macNames: Record<string, string> = { Ctrl: '⌃', Meta: '⌘', Alt: '⌥', Shift: '⇧' };

/** `Ctrl+Shift+F`, or `⌘⇧F` on a Mac. */
export function shortcutLabel(shortcut: string, mac = isMac): string {
  const { modifiers, key } = parse(shortcut, mac);
  const names = modifiers.map((name) => (mac ? macNames[name] : name));
  return [...names, keyNames[key] ?? key.toUpperCase()].join(mac ? '' : '+');
}

import { useBlocState } from '@de-comp/runtime/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Dialog as Request, EditorTools } from '../../editor/tools/editor-tools.ts';
import { Palette } from './Palette.tsx';
import { PromptForm } from './PromptForm.tsx';

function OpenDialog({ tools, request }: { tools: EditorTools; request: Request }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement);

  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (!box.current?.contains(target as Node)) tools.update({ dialog: undefined });
    };
    const controller = new AbortController();
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, closeIfOutside, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [tools]);

  const close = (): void => {
    // What the dialog ran may have moved the focus, which has closed it already.
    if (tools.state.dialog !== request) return;
    flushSync(() => tools.update({ dialog: undefined }));
    // The editor's own `focus` also puts its selection back.
    const isControl = opener?.isConnected && !opener.matches('body, .cm-content');
    if (isControl && opener instanceof HTMLElement) opener.focus();
    else tools.view?.focus();
  };

  return (
    <div
      ref={box}
      className="pg-dialog"
      role="dialog"
      aria-label={request.name === 'palette' ? 'Files and commands' : request.label}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      {request.name === 'palette' ? (
        <Palette tools={tools} initialText={request.text} onClose={close} />
      ) : (
        <PromptForm prompt={request} onClose={close} />
      )}
    </div>
  );
}

/** The palette or a prompt, over the top of the editor. */
export function Dialog({ tools }: { tools: EditorTools }): ReactNode {
  const request = useBlocState(tools, ({ dialog }) => dialog, Object.is);
  // Each request starts with fresh state.
  const [shown, setShown] = useState({ request, key: 0 });
  if (shown.request !== request) setShown({ request, key: shown.key + 1 });
  return request && <OpenDialog key={shown.key} tools={tools} request={request} />;
}

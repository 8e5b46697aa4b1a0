import { useBlocState } from '@de-comp/runtime/react';
import {
  useDeferredValue,
  useEffect,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { fileName } from '../../../shared/paths.ts';
import type { Session } from '../session.ts';
import { findDefinitions, type Definition } from './find-definitions.ts';
import { nameOf, Outlines } from './Outlines.tsx';
import './parts.css';

const sides = { component: 'In the component', app: 'In the app' };

/** One card for each role, with a button for each definition that has it. */
function Roles({
  session,
  definitions,
}: {
  session: Session;
  definitions: Definition[];
}): ReactNode {
  const parts = new Map(definitions.map(({ role, part }) => [role, part]));
  return [...parts].map(([role, part]) => (
    <li key={role} style={{ '--part': `var(--dc-${part})` } as CSSProperties}>
      <span>{role}</span>
      {definitions
        .filter((definition) => definition.role === role)
        .map(({ name, path, line }, index) => (
          <button
            key={index}
            type="button"
            title={`Open ${fileName(path)}`}
            onClick={() => session.reveal(path, line)}
          >
            {name}
          </button>
        ))}
    </li>
  ));
}

/** Outlines the preview's components, and lists the code of the one that is chosen. */
export default function PartsPanel({ session }: { session: Session }): ReactNode {
  const { parts, chosen, state } = useBlocState(session.parts);
  const files = useDeferredValue(useBlocState(session.files, ({ files }) => files, Object.is));
  const { widget, bloc } = chosen ?? {};
  const definitions = useMemo(
    () => (widget ? findDefinitions(files, widget, bloc) : []),
    [files, widget, bloc],
  );
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const screen = panel?.closest('.pg')?.querySelector('.pg-screen');
  useEffect(() => {
    session.parts.show(true);
    return () => session.parts.show(false);
  }, [session]);

  // One for each Widget, however many instances it has.
  const choices = parts.filter(
    (part) => parts.find((each) => each.widget === part.widget) === part,
  );
  return (
    <div className="pg-parts" role="group" aria-label="Parts" ref={setPanel}>
      {screen &&
        createPortal(
          <Outlines
            parts={parts}
            chosen={chosen}
            onChoose={(part) => session.parts.choose(part)}
          />,
          screen,
        )}
      {parts.length === 0 ? (
        <p className="pg-empty">Nothing on the preview’s screen is a Widget or reads a bloc.</p>
      ) : (
        <>
          <div className="pg-parts-choices" role="group" aria-label="Components">
            {choices.map((part) => (
              <button
                key={part.widget}
                type="button"
                aria-pressed={part.widget === widget}
                onClick={() => session.parts.choose(part)}
              >
                {nameOf(part)}
              </button>
            ))}
          </div>
          <div className="pg-parts-sides">
            {Object.entries(sides).map(([side, heading]) => (
              <div key={side}>
                <p>{heading}</p>
                <ul aria-label={heading}>
                  <Roles
                    session={session}
                    definitions={definitions.filter((definition) => definition.side === side)}
                  />
                </ul>
              </div>
            ))}
            {bloc && (
              <div className="pg-parts-state">
                <p>State of {bloc}</p>
                <div>
                  {state.map((line, index) => (
                    <code key={index}>{line}</code>
                  ))}
                </div>
              </div>
            )}
          </div>
        </>
      )}
    </div>
  );
}

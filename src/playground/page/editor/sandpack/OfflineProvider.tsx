import { SandpackProvider } from '@codesandbox/sandpack-react/unstyled';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import type { Files } from '../../../../shared/example.ts';

/**
 * Sandpack with no template, and with its hosted bundler never started. It reads `files` once,
 * because new props would make it drop edits: give it a new key instead.
 */
export function OfflineProvider({
  files,
  children,
}: PropsWithChildren<{ files: Files }>): ReactNode {
  const [props] = useState(() => {
    const paths = Object.keys(files);
    const options = { autorun: false, autoReload: false, visibleFiles: paths };
    return { files, options, customSetup: { entry: paths[0] } };
  });
  return <SandpackProvider {...props}>{children}</SandpackProvider>;
}

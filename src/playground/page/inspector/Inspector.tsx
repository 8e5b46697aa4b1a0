import type { CSSProperties, ReactElement } from 'react';
import { Panel } from '../../../../packages/runtime/src/devtools/panel/panel.tsx';
import type { InspectorFeed } from './inspector-feed.ts';

const inSiteFonts = {
  height: '100%',
  '--dcd-text-font': 'var(--sl-font)',
  '--dcd-code-font': 'var(--sl-font-mono)',
} as CSSProperties;

/** The runtime's devtools panel, showing the blocs of the preview. It fills its parent. */
export default function Inspector({ feed }: { feed: InspectorFeed }): ReactElement {
  return (
    <div style={inSiteFonts}>
      <Panel history={feed.history} requests={feed.requests} onAddFile={feed.addFile} />
    </div>
  );
}

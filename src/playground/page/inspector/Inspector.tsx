import { DevtoolsPanel } from '@de-comp/runtime/devtools';
import { createRecorder } from '@de-comp/runtime/devtools/host';
import type { CSSProperties, ReactElement } from 'react';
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
      <DevtoolsPanel recorder={createRecorder({ ...feed, onAddFile: feed.addFile })} />
    </div>
  );
}

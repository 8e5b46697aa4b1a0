import { useBlocState } from '@de-comp/runtime/react';
import type { ComponentProps, ReactNode } from 'react';
import { commands, runCommand, type Command } from '../../editor/tools/commands.ts';
import type { EditorTools } from '../../editor/tools/editor-tools.ts';
import { shortcutLabel } from '../../editor/tools/keys.ts';
import { Button } from '../Button.tsx';

/** Buttons that reach the editor's commands without a keyboard. */
export function ToolButtons({ tools }: { tools: EditorTools }): ReactNode {
  const { isInUse, canGoBack } = useBlocState(tools, ({ isInUse, back }) => ({
    isInUse,
    canGoBack: back.length > 0,
  }));
  const isLarge = tools.session.config.tree;
  if (!isLarge && !isInUse) return null;

  const button = (icon: ComponentProps<typeof Button>['icon'], command: Command): ReactNode => (
    <Button
      icon={icon}
      label={command.label}
      title={`${command.label} (${shortcutLabel(command.keys?.[0] ?? '')})`}
      onClick={() => void runCommand(tools, command)}
    />
  );
  return (
    <div className="pg-tool-buttons">
      {canGoBack && button('back', commands.back)}
      {isLarge && button('search', commands.findInFiles)}
      {button('more', commands.palette)}
    </div>
  );
}

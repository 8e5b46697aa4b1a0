import { readFileSync } from 'node:fs';
import type { StarlightExpressiveCodeOptions } from '@astrojs/starlight/expressive-code';

type Scheme = 'light' | 'dark';
type Theme = NonNullable<StarlightExpressiveCodeOptions['themes']>[number];

const tokens = readFileSync(new URL('../../styles/tokens.css', import.meta.url), 'utf8');

/** Syntax themes need literal colours, so they are read from the palette. */
function colour(token: string, scheme: Scheme): string {
  const pair = new RegExp(`${token}: light-dark\\((?<light>#\\w+), (?<dark>#\\w+)\\)`).exec(tokens);
  if (!pair?.groups?.[scheme]) throw new Error(`tokens.css has no light-dark() pair for ${token}.`);
  return pair.groups[scheme];
}

const scopes = {
  '--sl-color-gray-3': ['comment', 'punctuation', 'meta.brace', 'keyword.operator'],
  '--dc-widget': ['keyword', 'storage', 'keyword.operator.new', 'keyword.operator.expression'],
  '--dc-repository': ['string', 'punctuation.definition.string'],
  '--dc-state': ['entity.name.function', 'support.function', 'support.type.property-name'],
  '--dc-bloc': [
    'entity.name.type',
    'entity.other.inherited-class',
    'support.class',
    'support.type',
  ],
  '--dc-event': ['constant', 'variable.language', 'entity.other.attribute-name'],
  '--dc-action': ['entity.name.tag'],
};

function theme(scheme: Scheme): Theme {
  return {
    name: `de-comp-${scheme}`,
    type: scheme,
    colors: {
      'editor.background': colour('--dc-surface', scheme),
      'editor.foreground': colour('--sl-color-gray-1', scheme),
    },
    tokenColors: Object.entries(scopes).map(([token, scope]) => ({
      scope,
      settings: { foreground: colour(token, scheme) },
    })),
  };
}

export const expressiveCode: StarlightExpressiveCodeOptions = {
  themes: [theme('dark'), theme('light')],
  defaultProps: { overridesByLang: { 'sh,bash,shell': { frame: 'none' } } },
  styleOverrides: {
    borderColor: 'var(--dc-border)',
    borderRadius: '11px',
    codeFontSize: '0.8125rem',
    codeLineHeight: '1.7',
    uiFontSize: '0.8125rem',
    frames: {
      frameBoxShadowCssValue: 'none',
      editorTabBarBackground: 'var(--dc-surface-sunken)',
      editorTabBarBorderBottomColor: 'var(--dc-border)',
      editorActiveTabBackground: 'transparent',
      editorActiveTabBorderColor: 'transparent',
      editorActiveTabForeground: 'var(--sl-color-gray-2)',
      editorActiveTabIndicatorTopColor: 'transparent',
      editorActiveTabIndicatorBottomColor: 'transparent',
      terminalBackground: 'var(--dc-surface)',
      terminalTitlebarBackground: 'var(--dc-surface-sunken)',
      terminalTitlebarBorderBottomColor: 'var(--dc-border)',
    },
    textMarkers: {
      markBackground: ['#5fd6c81a', '#0b6e6912'],
      delBackground: ['#ff9d9420', '#b3261e14'],
      insBackground: ['#9ed67a1c', '#38701a18'],
      markBorderColor: ['#5fd6c8aa', '#0b6e69aa'],
    },
  },
};

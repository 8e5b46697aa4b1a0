import { isSatteriProcessor } from '@astrojs/markdown-satteri';
import type { AstroIntegration } from 'astro';
import {
  defineHastPlugin,
  defineMdastPlugin,
  type HastPluginEntry,
  type MdastPluginEntry,
} from 'satteri';
import { joinBase } from '../../shared/base.ts';
import { annotateFence } from '../code-notes/notes.ts';
import { notesOption } from '../code-notes/plugin.ts';

const addressAttributes = ['href', 'src'];
const linkingTags = ['a', 'img', 'LinkCard', 'LinkButton'];

export function fencePlugin(base: string): MdastPluginEntry {
  return defineMdastPlugin({
    name: 'fences',
    code(node, context) {
      const meta = node.meta ?? '';
      const { code, notes } = annotateFence({
        source: node.value,
        language: node.lang ?? '',
        base,
        hasRuntimeInScope: /^runtime\b/.test(meta),
      });
      context.setProperty(node, 'value', code);
      context.setProperty(node, 'meta', `${meta} ${notesOption(notes)}`);
    },
  });
}

export function basePlugin(base: string): HastPluginEntry {
  const jsx = defineHastPlugin({
    name: 'base-in-jsx',
    mdxJsxFlowElement: {
      filter: linkingTags,
      visit(node, context) {
        for (const attribute of node.attributes) {
          if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'string') continue;
          if (!addressAttributes.includes(attribute.name)) continue;
          context.setProperty(node, attribute.name, joinBase(base, attribute.value));
        }
      },
    },
  }).mdxJsxFlowElement;

  return defineHastPlugin({
    name: 'base',
    mdxJsxFlowElement: jsx,
    mdxJsxTextElement: jsx as never,
    element: {
      filter: linkingTags,
      visit(node, context) {
        for (const name of addressAttributes) {
          const address = node.properties[name];
          if (typeof address === 'string') context.setProperty(node, name, joinBase(base, address));
        }
      },
    },
  });
}

/** A wide table scrolls inside itself, which a keyboard can do only if the table takes focus. */
const focusableTables = defineHastPlugin({
  name: 'focusable-tables',
  element: {
    filter: ['table'],
    visit: (node, context) => context.setProperty(node, 'tabIndex', 0),
  },
});

/** Adds to MDX: links from the root that work under any base, and cuts and notes in code. */
export function pageSyntax(): AstroIntegration {
  return {
    name: 'page-syntax',
    hooks: {
      'astro:config:setup': ({ config }) => {
        const { processor } = config.markdown;
        if (!isSatteriProcessor(processor))
          throw new Error('pageSyntax() needs the Sätteri processor.');
        processor.options.mdastPlugins.push(fencePlugin(config.base));
        processor.options.hastPlugins.push(basePlugin(config.base), focusableTables);
      },
    },
  };
}

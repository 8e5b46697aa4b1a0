import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { findBrokenLinks } from '../verify/links.ts';
import { llmsFiles } from './llms.ts';
import { builtFiles, builtPages } from '../built-pages.ts';
import { reportProblems } from '../verify/report.ts';
import { siteSummary, siteTitle } from '../../shared/identity.ts';
import { searchPagesFile } from '../../shared/search-pages.ts';
import { readTutorial } from '../catalog/exercises/index.ts';
import { searchPages } from '../search/search-pages.ts';
import { sidebar, slugsOf } from './sidebar.ts';

/** The sidebar lists only a tutorial's first step. */
function withTutorialSteps(slug: string): string[] {
  const name = /^tutorials\/(.+)/.exec(slug)?.[1];
  return name ? readTutorial(name).steps.map(({ address }) => address.slice(1, -1)) : [slug];
}

/**
 * Writes llms.txt and the text for search, and checks every link. All read the finished HTML,
 * because only that has what components, demos and downloads add.
 */
export function finishSite(): AstroIntegration {
  let base = '/';
  return {
    name: 'finish-site',
    hooks: {
      'astro:config:done': ({ config }) => {
        base = config.base;
      },
      'astro:build:done': ({ dir }) => {
        const directory = fileURLToPath(dir);
        const pages = builtPages(directory);
        const sections = sidebar.map((group) => ({
          label: group.label,
          slugs: slugsOf(group).flatMap(withTutorialSteps),
        }));
        const site = { title: siteTitle, summary: siteSummary, base, sections };
        for (const [file, text] of llmsFiles(pages, site)) {
          writeFileSync(join(directory, file), text);
        }
        writeFileSync(join(directory, searchPagesFile), JSON.stringify(searchPages(pages)));
        reportProblems('Broken links', findBrokenLinks(pages, builtFiles(directory), base));
      },
    },
  };
}

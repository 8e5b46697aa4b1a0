import type { AstroIntegration } from 'astro';

const asFolder = (path: string): string => `/${path}/`.replace(/\/+/g, '/');

/** Splits `https://example.com/docs/` into the origin and the base path that Astro wants. */
export function splitSiteAddress(site: string, base: string): { site: string; base: string } {
  const { origin, pathname, protocol } = new URL(site);
  if (protocol !== 'https:' && protocol !== 'http:') {
    throw new Error(`--site must start with https:// or http://, but it is ${site}.`);
  }
  const [fromSite, fromBase] = [asFolder(pathname), asFolder(base)];
  if (fromSite !== '/' && fromBase !== '/' && fromSite !== fromBase) {
    throw new Error(`--site has the path ${fromSite}, but --base is ${fromBase}. Give only one.`);
  }
  return { site: origin, base: fromSite === '/' ? fromBase : fromSite };
}

/** Lets `--site` be the whole public address. It must come before whatever reads the base. */
export function siteAddress(): AstroIntegration {
  return {
    name: 'site-address',
    hooks: {
      'astro:config:setup': ({ config, updateConfig }) => {
        if (config.site) updateConfig(splitSiteAddress(config.site, config.base));
      },
    },
  };
}

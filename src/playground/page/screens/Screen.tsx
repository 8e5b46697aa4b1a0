import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { siteTheme, watchSiteTheme } from '../preview/site-theme.ts';

// Markup cannot say that a dialog is modal, so each open one is drawn as if it were.
const baseStyles = `:where([data-theme=dark]){color-scheme:dark}
:where(dialog[open]){position:fixed;inset:0;margin:auto;z-index:9;outline:100vmax solid #0006}
*,::before,::after{animation:none!important}`;

const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:`;

interface ScreenProps {
  html: string;
  css: string;
  /** A thumbnail is a picture. Otherwise the screen has its real size, and scrolls. */
  isThumbnail?: boolean;
}

/** A reader's markup, in a frame that runs no script and makes no request. */
export function Screen({ html, css, isThumbnail = false }: ScreenProps): ReactNode {
  const theme = useSyncExternalStore(watchSiteTheme, siteTheme);
  const holder = useRef<HTMLSpanElement>(null);
  // There may be hundreds of screens, and a frame takes memory.
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((all) => setInView(all.at(-1)!.isIntersecting));
    observer.observe(holder.current!);
    return () => observer.disconnect();
  }, []);

  // The base keeps a click on a link from loading a page: the frame may not open windows.
  const page = `<!doctype html><html lang="en" data-theme="${theme}"><title>Screen</title>
<meta http-equiv="Content-Security-Policy" content="${policy}"><base target="_blank">
<style>${baseStyles}${css.replace(/<\/(?=style)/gi, '<\\/')}</style><div id="root">${html}</div>`;
  return (
    <span
      ref={holder}
      className={isThumbnail ? 'pg-thumbnail' : 'pg-full-size'}
      inert={isThumbnail}
    >
      {/* A new frame for each page, since changing `srcdoc` would add to the browser's history. */}
      {isInView && <iframe key={page} title="Screen" sandbox="" srcDoc={page} />}
    </span>
  );
}

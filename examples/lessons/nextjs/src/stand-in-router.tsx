// Next.js cannot run in this page, so this file does what its router would.
import {
  cloneElement,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { sellOne } from './database';
import ShopLayout from './layout';
import Page from './page';

async function requestPage(id: string): Promise<ReactElement> {
  const page = await Page({ params: Promise.resolve({ id }) });
  // The props are copied over the network, and another path mounts the page anew.
  return cloneElement(page, { ...structuredClone(page.props as object), key: id });
}

export function StandInRouter(): ReactNode {
  const [request, setRequest] = useState({ id: 'kettle' });
  const [page, setPage] = useState<ReactElement>();
  useEffect(() => void requestPage(request.id).then(setPage), [request]);

  function sellAndRefresh(): void {
    sellOne(request.id);
    setRequest({ ...request });
  }

  return (
    <>
      <nav className="row">
        {['kettle', 'teapot'].map((id) => (
          <button
            key={id}
            aria-pressed={id === request.id}
            onClick={() => setRequest({ id })}
          >
            {`/${id}`}
          </button>
        ))}
      </nav>
      <ShopLayout>{page}</ShopLayout>
      <button onClick={sellAndRefresh}>Sell one, then router.refresh()</button>
      <p className="muted">
        Props from the server:
        <br />
        <code>{JSON.stringify(page?.props, null, 2)}</code>
      </p>
    </>
  );
}

import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';

/** Stands in for the browser's own bar, which the preview does not have. */
export function AddressBar(): ReactNode {
  const { pathname, key } = useLocation();
  const navigate = useNavigate();
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        const address = String(new FormData(event.currentTarget).get('address'));
        void navigate({ pathname: address.replace(/^\/*/, '/') });
      }}
    >
      <button type="button" aria-label="Back" onClick={() => void navigate(-1)}>
        ←
      </button>
      <input
        key={key}
        className="grow"
        name="address"
        aria-label="Address"
        size={8}
        defaultValue={pathname}
      />
      <button>Go</button>
    </form>
  );
}

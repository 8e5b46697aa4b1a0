import type { LinkTo } from '@shared/conduit/ui';
import { Link, useLocation, useNavigate, useNavigation } from 'react-router';

export const pathTo = (
  route: 'article' | 'profile' | 'editor' | 'tag',
  id: string,
): string => `/${route}/${encodeURIComponent(id)}`;

export const ArticleLink: LinkTo = ({ id, ...props }) => (
  <Link to={pathTo('article', id)} {...props} />
);
export const AuthorLink: LinkTo = ({ id, ...props }) => (
  <Link to={pathTo('profile', id)} {...props} />
);
export const EditorLink: LinkTo = ({ id, ...props }) => (
  <Link to={pathTo('editor', id)} {...props} />
);

/** Leaves a page whose work is done, unless the user has chosen another that is still loading. */
export function useFinish(): (next: string) => void {
  const navigate = useNavigate();
  const { state } = useNavigation();
  return (next) => {
    if (state === 'idle') void navigate(next, { replace: true });
  };
}

/** Opens the sign-in page, which then comes back to this one. */
export function useSignIn(): () => void {
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  return () => void navigate('/login', { state: { from: pathname + search } });
}

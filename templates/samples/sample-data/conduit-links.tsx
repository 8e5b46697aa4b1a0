import type { LinkTo } from '@shared/conduit/ui';

// Replace each `a` with your router's link.
export const ArticleLink: LinkTo = ({ id, ...props }) => <a href={`#article/${id}`} {...props} />;
export const AuthorLink: LinkTo = ({ id, ...props }) => <a href={`#profile/${id}`} {...props} />;
export const EditorLink: LinkTo = ({ id, ...props }) => <a href={`#editor/${id}`} {...props} />;

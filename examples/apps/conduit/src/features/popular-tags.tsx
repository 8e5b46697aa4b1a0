import { ConduitRepository } from '@data/conduit-repository';
import { useRepository } from '@de-comp/runtime/react';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { pathTo } from '../links';
import { pages as text } from '../localization/pages';

/** No bloc: it has no events and no logic, and the page is whole without it. */
export function PopularTags(): ReactNode {
  const repository = useRepository(ConduitRepository);
  const [tags, setTags] = useState<string[]>();
  useLayoutEffect(() => {
    const subscription = repository.tags().subscribe(({ data }) => setTags(data));
    return () => subscription.unsubscribe();
  }, [repository]);

  if (!tags?.length) return null;
  return (
    <div className="sidebar">
      <h2>{text.popularTags}</h2>
      <div className="tag-list">
        {tags.map((tag) => (
          <Link key={tag} to={pathTo('tag', tag)} className="tag-default tag-pill">
            {tag}
          </Link>
        ))}
      </div>
    </div>
  );
}

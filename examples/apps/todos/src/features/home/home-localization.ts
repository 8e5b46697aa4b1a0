import type { HomeLocalization } from '@components/todos-home';
import type { OverviewLocalization } from '@components/todos-overview';
import type { StatsLocalization } from '@components/todos-stats';
import { failureText } from '../../localization/failures';
import type { Translator } from '../../localization/translate';

export function homeText(t: Translator): HomeLocalization {
  return {
    tabs: { overview: t('home.overview'), stats: t('home.stats') },
    newTodo: t('home.newTodo'),
  };
}

export function overviewText(t: Translator): OverviewLocalization {
  return {
    loading: t('loading'),
    filterLabel: t('filter.label'),
    filters: {
      all: t('filter.all'),
      active: t('filter.active'),
      completed: t('filter.completed'),
    },
    empty: {
      all: t('empty.all'),
      active: t('empty.active'),
      completed: t('empty.completed'),
    },
    toggleAll: t('overview.toggleAll'),
    clearCompleted: t('overview.clearCompleted'),
    undo: t('overview.undo'),
    dismiss: t('overview.dismiss'),
    failures: { ...failureText(t), conflict: t('overview.conflict') },
    unconfirmed: ([title = '', ...others]) =>
      t('overview.unconfirmed', { title, more: others.length }),
    remaining: (count) => t('overview.remaining', { count }),
    deleted: (count) => t('overview.deleted', { count }),
    editTodo: (title) => t('overview.edit', { title }),
    deleteTodo: (title) => t('overview.delete', { title }),
  };
}

export function statsText(t: Translator): StatsLocalization {
  return {
    loading: t('loading'),
    active: t('filter.active'),
    completed: t('filter.completed'),
    number: (count) => t('number', { count }),
    percent: (share) => t('percent', { share }),
    summary: (completed, total) => t('stats.summary', { completed, total }),
  };
}

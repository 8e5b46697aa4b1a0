// The tests that "Copy as test" writes build these blocs as the Views do, in English.
import { EditBloc } from '@components/todo-edit';
import { OverviewBloc } from '@components/todos-overview';
import { RecoveryBloc } from '@components/todos-recovery';
import { StatsBloc } from '@components/todos-stats';
import type { TodosRepository } from '@data/todos-repository';
import { editText } from './features/edit/edit-localization';
import { overviewText, statsText } from './features/home/home-localization';
import { recoveryText } from './features/recovery/recovery-localization';
import { translators } from './localization/translate';

export function buildOverviewBloc(repository: TodosRepository): OverviewBloc {
  return new OverviewBloc(repository, overviewText(translators.en));
}

export function buildStatsBloc(repository: TodosRepository): StatsBloc {
  return new StatsBloc(repository, statsText(translators.en));
}

export function buildEditBloc(repository: TodosRepository): EditBloc {
  return new EditBloc(repository, editText(translators.en));
}

export function buildRecoveryBloc(repository: TodosRepository): RecoveryBloc {
  return new RecoveryBloc(repository.unreadable!, recoveryText(translators.en));
}

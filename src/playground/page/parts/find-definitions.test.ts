import { readTemplates } from '@de-comp/cli/templates';
import { planComponent, planView } from '@de-comp/cli/generator';
import { expect, test } from 'vitest';
import { readExample } from '../../../build/catalog/examples/index.ts';
import type { Files } from '../../../shared/example.ts';
import { findDefinitions } from './find-definitions.ts';

const summary = (files: Files, widget: string, bloc: string) =>
  findDefinitions(files, widget, bloc).map(({ role, name }) => `${role}: ${name}`);

test("finds a component's code and the app's, each at its definition", () => {
  const { files } = readExample('weather');
  expect(summary(files, 'CityPickerWidget', 'CityPickerBloc')).toEqual([
    'Widget: CityPickerWidget',
    'Layout: CityPickerLayout',
    'Bloc: CityPickerBloc',
    'Repository contract: CityPickerRepository',
    'Repository: cityPickerRepository',
    'Localization contract: CityPickerLocalization',
    'Localization: cityPickerLocalization',
    'View contract: cityPickerContract',
    'View: WeatherView',
    'Coordinator: WeatherCoordinator',
  ]);
  for (const { name, path, line } of findDefinitions(files, 'ForecastWidget', 'ForecastBloc')) {
    expect(files[path]!.split('\n')[line - 1]).toMatch(new RegExp(`^export \\w+ ${name}\\b`));
  }
});

test('a repository that the View takes from a provider counts as the implementation', () => {
  expect(summary(readExample('todos').files, 'StatsWidget', 'StatsBloc')).toContain(
    'Repository: TodosRepository',
  );
});

test.each([false, true])(
  'works on a component that was just generated (compact: %s)',
  (compact) => {
    const templates = readTemplates('templates/generator');
    const files: Record<string, string> = {};
    for (const { path, content } of planComponent({ files, templates }, { name: 'cart', compact }))
      files[path] = content;
    for (const { path, content } of planView(
      { files, templates },
      { component: 'cart', app: 'apps/a' },
    ))
      files[path] = content;

    expect(
      new Set(findDefinitions(files, 'CartWidget', 'CartBloc').map(({ role }) => role)),
    ).toEqual(
      new Set([
        ...['Widget', 'Layout', 'Bloc', 'View', 'Coordinator', 'Repository', 'Localization'],
        ...['View contract', 'Repository contract', 'Localization contract'],
      ]),
    );
  },
);

test('half-typed code and an unknown Widget are no error', () => {
  const files = { 'apps/a/src/a.tsx': 'export function AWidget( { return <ALayout' };
  expect(summary(files, 'AWidget', 'ABloc')).toEqual(['Widget: AWidget']);
  expect(summary(files, 'BWidget', 'ABloc')).toEqual([]);
});

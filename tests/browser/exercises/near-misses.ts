interface NearMiss {
  file: string;
  edits: [from: string | RegExp, to: string][];
  message: string;
}

/**
 * Likely mistakes, as edits to a solution. Most are for a check that the start already passes,
 * which nothing else would show able to fail.
 */
export const nearMisses: Record<string, NearMiss> = {
  'tutorial-weather-failure': {
    file: 'forecast-widget.tsx',
    edits: [['if (forecast)', 'if (forecast && !problem)']],
    message: 'should pick the ContentLayout',
  },
  'tutorial-weather-actions': {
    file: 'settings-bloc.ts',
    edits: [['if (unit === this.state.unit) return;', '']],
    message: 'The current unit was chosen again',
  },
  'tutorial-weather-transformers': {
    file: 'forecast-bloc.ts',
    edits: [[/restartable/g, 'sequential']],
    message: 'Tokyo was not asked for',
  },
  'tutorial-todos-component': {
    file: 'stats-bloc.ts',
    edits: [[/ {2}\}\n\}\n$/, "this.add({ type: 'initialize' });\n$&"]],
    message: 'from its constructor',
  },
  'tutorial-todos-form': {
    file: 'edit-bloc.ts',
    edits: [[/droppable/g, 'restartable']],
    message: 'Two quick submits saved two todos',
  },
  'challenge-action': {
    file: 'inbox.tsx',
    edits: [['discarded: () => {}', 'discarded: () => setTitles([])']],
    message: 'Cancel changed the inbox’s list',
  },
  'challenge-event': {
    file: 'search-bloc.ts',
    edits: [
      ["'refreshed', ()", "'refreshed', async (_, { emit })"],
      [
        "this.add({ type: 'queryChanged', query: this.state.query })",
        'emit({ ...this.state, cities: await repository.search(this.state.query) })',
      ],
    ],
    message: 'took over the list',
  },
};

export const en = {
  'app.name': 'Todos',
  'app.language': 'Language',
  'app.theme': 'Theme',
  'theme.system': 'Auto',
  'theme.light': 'Light',
  'theme.dark': 'Dark',
  loading: 'Loading…',
  number: '{count, number}',
  percent: '{share, number, percent}',

  'home.overview': 'List',
  'home.stats': 'Stats',
  'home.newTodo': 'New todo',

  'filter.label': 'Show',
  'filter.all': 'All',
  'filter.active': 'Active',
  'filter.completed': 'Completed',
  'empty.all': 'No todos yet. Add the first one.',
  'empty.active': 'Everything is done.',
  'empty.completed': 'Nothing is completed yet.',
  'overview.toggleAll': 'Mark all as completed',
  'overview.clearCompleted': 'Clear completed',
  'overview.remaining':
    '{count, plural, =0 {All done} one {# todo left} other {# todos left}}',
  'overview.deleted': '{count, plural, one {Todo deleted} other {# todos deleted}}',
  'overview.edit': 'Edit {title}',
  'overview.delete': 'Delete {title}',
  'overview.unconfirmed':
    'No reply came for “{title}”{more, plural, =0 {} other { and # more}}, so that change may not be saved.',
  'overview.conflict': 'Not done: the todo was changed elsewhere.',
  'overview.undo': 'Undo',
  'overview.dismiss': 'Dismiss',

  'stats.summary':
    '{total, plural, =0 {No todos yet} one {{completed, number} of # todo completed} other {{completed, number} of # todos completed}}',

  'edit.new': 'New todo',
  'edit.existing': 'Edit todo',
  'edit.title': 'Title',
  'edit.titlePlaceholder': 'What needs doing?',
  'edit.titleBlank': 'Give the todo a title.',
  'edit.description': 'Description',
  'edit.save': 'Save',
  'edit.saving': 'Saving…',
  'edit.cancel': 'Cancel',
  'edit.restored': 'This is the text that you had not saved. Cancel discards it.',
  'edit.conflict':
    'This todo was changed elsewhere. Save again to replace that text, or cancel to keep it.',
  'missing.heading': 'Todo not found',
  'missing.detail': 'It was deleted, or it is stored in another browser.',
  'missing.back': 'Back to the list',

  'recovery.heading':
    '{count, plural, one {# stored entry is} other {# stored entries are}} unreadable.',
  'recovery.export': 'Export',
  'recovery.discard': 'Discard',
  'recovery.question': 'Discard the unreadable data? This cannot be undone.',
  'recovery.confirmDiscard': 'Discard for good',
  'recovery.keep': 'Keep',
  'recovery.discardFailed': 'The unreadable data could not be discarded.',

  'failure.outcomeUnknown':
    'No reply came, so this may not be saved. Saving again cannot add it twice.',
  'failure.storageFull':
    'Not saved: this browser’s storage is full. Free some space and try again.',
  'failure.storageBlocked':
    'This browser blocks storage, so todos cannot be loaded or saved.',
  'failure.dataUnreadable':
    'Some stored todos could not be read. They are kept aside, unchanged.',
  'failure.dataNewer':
    'Some todos were saved by a newer version of this app. They are kept aside, unchanged.',
};

export type MessageKey = keyof typeof en;

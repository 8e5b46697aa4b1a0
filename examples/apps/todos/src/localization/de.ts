import type { MessageKey } from './en';

export const de: Record<MessageKey, string> = {
  'app.name': 'Aufgaben',
  'app.language': 'Sprache',
  'app.theme': 'Design',
  'theme.system': 'Auto',
  'theme.light': 'Hell',
  'theme.dark': 'Dunkel',
  loading: 'Wird geladen …',
  number: '{count, number}',
  percent: '{share, number, percent}',

  'home.overview': 'Liste',
  'home.stats': 'Statistik',
  'home.newTodo': 'Neue Aufgabe',

  'filter.label': 'Anzeigen',
  'filter.all': 'Alle',
  'filter.active': 'Offen',
  'filter.completed': 'Erledigt',
  'empty.all': 'Noch keine Aufgaben. Lege die erste an.',
  'empty.active': 'Alles ist erledigt.',
  'empty.completed': 'Noch ist nichts erledigt.',
  'overview.toggleAll': 'Alle als erledigt markieren',
  'overview.clearCompleted': 'Erledigte löschen',
  'overview.remaining': '{count, plural, =0 {Alles erledigt} other {# offen}}',
  'overview.deleted':
    '{count, plural, one {Aufgabe gelöscht} other {# Aufgaben gelöscht}}',
  'overview.edit': '{title} bearbeiten',
  'overview.delete': '{title} löschen',
  'overview.unconfirmed':
    'Für „{title}“{more, plural, =0 {} one { und eine weitere} other { und # weitere}} kam keine Antwort. Die Änderung ist vielleicht nicht gespeichert.',
  'overview.conflict': 'Nicht ausgeführt: Die Aufgabe wurde anderswo geändert.',
  'overview.undo': 'Rückgängig',
  'overview.dismiss': 'Schließen',

  'stats.summary':
    '{total, plural, =0 {Noch keine Aufgaben} one {{completed, number} von # Aufgabe erledigt} other {{completed, number} von # Aufgaben erledigt}}',

  'edit.new': 'Neue Aufgabe',
  'edit.existing': 'Aufgabe bearbeiten',
  'edit.title': 'Titel',
  'edit.titlePlaceholder': 'Was ist zu tun?',
  'edit.titleBlank': 'Gib der Aufgabe einen Titel.',
  'edit.description': 'Beschreibung',
  'edit.save': 'Speichern',
  'edit.saving': 'Wird gespeichert …',
  'edit.cancel': 'Abbrechen',
  'edit.restored': 'Dieser Text wurde noch nicht gespeichert. Abbrechen verwirft ihn.',
  'edit.conflict':
    'Diese Aufgabe wurde anderswo geändert. Erneutes Speichern ersetzt jenen Text, Abbrechen behält ihn.',
  'missing.heading': 'Aufgabe nicht gefunden',
  'missing.detail': 'Sie wurde gelöscht oder ist in einem anderen Browser gespeichert.',
  'missing.back': 'Zurück zur Liste',

  'recovery.heading':
    '{count, plural, one {# gespeicherter Eintrag ist} other {# gespeicherte Einträge sind}} nicht lesbar.',
  'recovery.export': 'Exportieren',
  'recovery.discard': 'Verwerfen',
  'recovery.question':
    'Unlesbare Daten verwerfen? Das lässt sich nicht rückgängig machen.',
  'recovery.confirmDiscard': 'Endgültig verwerfen',
  'recovery.keep': 'Behalten',
  'recovery.discardFailed': 'Die unlesbaren Daten konnten nicht verworfen werden.',

  'failure.outcomeUnknown':
    'Es kam keine Antwort, vielleicht wurde nichts gespeichert. Erneutes Speichern legt nichts doppelt an.',
  'failure.storageFull':
    'Nicht gespeichert: Der Speicher dieses Browsers ist voll. Schaffe Platz und versuche es erneut.',
  'failure.storageBlocked':
    'Dieser Browser sperrt den Speicher. Aufgaben lassen sich weder laden noch speichern.',
  'failure.dataUnreadable':
    'Einige gespeicherte Aufgaben sind nicht lesbar. Sie werden unverändert aufbewahrt.',
  'failure.dataNewer':
    'Einige Aufgaben stammen aus einer neueren Version dieser App. Sie werden unverändert aufbewahrt.',
};

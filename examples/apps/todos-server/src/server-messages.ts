import type { Replacements } from '@apps/todos/replace-messages';
import { limits } from '@data/todos-http/protocol';

const [title, description, todos] = [
  limits.titleLength,
  limits.descriptionLength,
  limits.todos,
];

/** The components report the same failures as before. Here they are about a server. */
export const serverMessages: Replacements = {
  en: {
    'missing.detail': 'It was deleted, or the server cannot be reached.',
    'failure.storageBlocked':
      'The server cannot be reached, so todos cannot be loaded or saved.',
    'failure.storageFull': `Not saved: the server takes up to ${title} characters in a title, ${description} in a description, and ${todos} todos.`,
    'failure.dataUnreadable': 'The server sent a reply that this app cannot read.',
    'failure.dataNewer': 'The server is newer than this page. Reload it.',
  },
  de: {
    'missing.detail': 'Sie wurde gelöscht, oder der Server ist nicht erreichbar.',
    'failure.storageBlocked':
      'Der Server ist nicht erreichbar. Aufgaben lassen sich weder laden noch speichern.',
    'failure.storageFull': `Nicht gespeichert: Der Server nimmt bis zu ${title} Zeichen im Titel, ${description} in der Beschreibung und ${todos} Aufgaben an.`,
    'failure.dataUnreadable': 'Die Antwort des Servers ist nicht lesbar.',
    'failure.dataNewer': 'Der Server ist neuer als diese Seite. Lade sie neu.',
  },
  ar: {
    'missing.detail': 'حُذفت المهمة، أو تعذّر الوصول إلى الخادم.',
    'failure.storageBlocked':
      'تعذّر الوصول إلى الخادم، لذا لا يمكن تحميل المهام أو حفظها.',
    'failure.storageFull': `لم يتم الحفظ: يقبل الخادم حتى ${title} حرف في العنوان، و${description} حرف في الوصف، و${todos} مهمة.`,
    'failure.dataUnreadable': 'أرسل الخادم ردًا تتعذّر قراءته.',
    'failure.dataNewer': 'الخادم أحدث من هذه الصفحة. أعد تحميلها.',
  },
};

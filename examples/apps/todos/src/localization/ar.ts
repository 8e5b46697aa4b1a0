import type { MessageKey } from './en';

export const ar: Record<MessageKey, string> = {
  'app.name': 'المهام',
  'app.language': 'اللغة',
  'app.theme': 'المظهر',
  'theme.system': 'تلقائي',
  'theme.light': 'فاتح',
  'theme.dark': 'داكن',
  loading: 'جارٍ التحميل…',
  number: '{count, number}',
  percent: '{share, number, percent}',

  'home.overview': 'القائمة',
  'home.stats': 'الإحصاءات',
  'home.newTodo': 'مهمة جديدة',

  'filter.label': 'عرض',
  'filter.all': 'الكل',
  'filter.active': 'المتبقية',
  'filter.completed': 'المكتملة',
  'empty.all': 'لا توجد مهام بعد. أضف مهمتك الأولى.',
  'empty.active': 'اكتملت كل المهام.',
  'empty.completed': 'لم تكتمل أي مهمة بعد.',
  'overview.toggleAll': 'تحديد الكل كمكتمل',
  'overview.clearCompleted': 'حذف المكتملة',
  'overview.remaining':
    '{count, plural, zero {اكتمل الكل} one {بقيت مهمة واحدة} two {بقيت مهمتان} few {بقيت # مهام} many {بقيت # مهمة} other {بقيت # مهمة}}',
  'overview.deleted':
    '{count, plural, one {حُذفت المهمة} two {حُذفت مهمتان} few {حُذفت # مهام} many {حُذفت # مهمة} other {حُذفت # مهمة}}',
  'overview.edit': 'تعديل {title}',
  'overview.delete': 'حذف {title}',
  'overview.unconfirmed':
    'لم يصل رد بشأن «{title}»{more, plural, =0 {} one { ومهمة أخرى} two { ومهمتين أخريين} few { و# مهام أخرى} many { و# مهمة أخرى} other { و# مهمة أخرى}}، لذا ربما لم يُحفظ التغيير.',
  'overview.conflict': 'لم يُنفَّذ التغيير لأن المهمة عُدّلت في مكان آخر.',
  'overview.undo': 'تراجع',
  'overview.dismiss': 'إغلاق',

  'stats.summary':
    '{total, plural, zero {لا توجد مهام بعد} one {اكتمل {completed, number} من مهمة واحدة} two {اكتمل {completed, number} من مهمتين} few {اكتمل {completed, number} من # مهام} other {اكتمل {completed, number} من # مهمة}}',

  'edit.new': 'مهمة جديدة',
  'edit.existing': 'تعديل المهمة',
  'edit.title': 'العنوان',
  'edit.titlePlaceholder': 'ما الذي تريد إنجازه؟',
  'edit.titleBlank': 'اكتب عنوانًا للمهمة.',
  'edit.description': 'الوصف',
  'edit.save': 'حفظ',
  'edit.saving': 'جارٍ الحفظ…',
  'edit.cancel': 'إلغاء',
  'edit.restored': 'هذا هو النص الذي لم تحفظه. الإلغاء يتجاهله.',
  'edit.conflict':
    'عُدّلت هذه المهمة في مكان آخر. احفظ مرة أخرى لاستبدال ذلك النص، أو ألغِ للإبقاء عليه.',
  'missing.heading': 'المهمة غير موجودة',
  'missing.detail': 'ربما حُذفت، أو أنها محفوظة في متصفح آخر.',
  'missing.back': 'العودة إلى القائمة',

  'recovery.heading': 'عدد السجلات المخزّنة التي تتعذّر قراءتها: {count, number}',
  'recovery.export': 'تصدير',
  'recovery.discard': 'حذف',
  'recovery.question':
    'هل تريد حذف البيانات التي تتعذّر قراءتها؟ لا يمكن التراجع عن ذلك.',
  'recovery.confirmDiscard': 'حذف نهائي',
  'recovery.keep': 'إبقاء',
  'recovery.discardFailed': 'تعذّر حذف البيانات.',

  'failure.outcomeUnknown':
    'لم يصل رد، لذا ربما لم يتم الحفظ. الحفظ مرة أخرى لا يكرّر المهمة.',
  'failure.storageFull':
    'لم يتم الحفظ: مساحة التخزين في هذا المتصفح ممتلئة. أفرغ بعض المساحة ثم حاول مجددًا.',
  'failure.storageBlocked':
    'يحظر هذا المتصفح التخزين، لذا لا يمكن تحميل المهام أو حفظها.',
  'failure.dataUnreadable': 'تعذّرت قراءة بعض المهام المحفوظة، وقد احتُفظ بها دون تغيير.',
  'failure.dataNewer':
    'حُفظت بعض المهام بإصدار أحدث من هذا التطبيق، وقد احتُفظ بها دون تغيير.',
};

import type { ForecastCatalogue } from './de';

export const ar: ForecastCatalogue = {
  loading: 'جارٍ تحميل التوقعات…',
  reload: 'تحديث',
  retry: 'أعد المحاولة',
  failureTitle: 'لا توجد توقعات',
  outdated: 'هذه آخر توقعات وصلت.',
  now: 'الآن',
  today: 'اليوم',
  feelsLike: 'الحرارة المحسوسة',
  humidity: 'الرطوبة',
  wind: 'الرياح',
  sunrise: 'الشروق',
  sunset: 'الغروب',
  'polar.day': 'نهار قطبي',
  'polar.night': 'ليل قطبي',
  low: 'الصغرى',
  high: 'العظمى',
  precipitation: 'الهطول',
  hoursTitle: `{count, plural,
    one {الساعة القادمة}
    two {الساعتان القادمتان}
    few {# ساعات قادمة}
    other {# ساعة قادمة}}`,
  daysTitle: `{count, plural,
    one {توقعات يوم واحد}
    two {توقعات يومين}
    few {توقعات # أيام}
    many {توقعات # يومًا}
    other {توقعات # يوم}}`,
  // Unicode isolates keep the minus and degree signs in left-to-right order.
  temperature: '\u2066{degrees, number}°\u2069',
  percent: '{share, number, percent}',
  speed: '{speed, number} كم/س',
  'credit.sample': 'بيانات تجريبية غير حقيقية',
  'credit.open-meteo': 'البيانات: Open-Meteo.com',
  'condition.clear': 'صافٍ',
  'condition.partlyCloudy': 'غائم جزئيًا',
  'condition.overcast': 'غائم',
  'condition.fog': 'ضباب',
  'condition.drizzle': 'رذاذ',
  'condition.rain': 'مطر',
  'condition.freezingRain': 'مطر متجمّد',
  'condition.snow': 'ثلج',
  'condition.thunderstorm': 'عاصفة رعدية',
  'condition.unknown': 'الحالة غير معروفة',
  'failure.offline': 'لا يوجد اتصال. تحقّق من الشبكة.',
  'failure.timeout': 'تأخرت خدمة الطقس في الرد.',
  'failure.rateLimited': `{limit, select,
    minute {طلبات كثيرة. انتظر دقيقة.}
    hour {بلغت حد الطلبات لهذه الساعة. حاول بعد ساعة.}
    day {بلغت حد الطلبات اليومي. حاول غدًا.}
    other {طلبات كثيرة. حاول لاحقًا.}}`,
  'failure.rejected': 'رفضت خدمة الطقس الطلب.',
  'failure.unavailable': 'خدمة الطقس متوقفة.',
  'failure.malformed': 'أرسلت خدمة الطقس ردًا غير مقروء.',
};

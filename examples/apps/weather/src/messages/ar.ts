import type { Messages } from './en';

export const ar: Messages = {
  title: 'الطقس',
  language: 'اللغة',
  source: 'مصدر البيانات',
  'source.sample': 'بيانات تجريبية',
  'source.open-meteo': 'بيانات Open-Meteo',
  'source.slow': 'بطيء',
  'source.failing': 'معطّل',
  'source.places': 'الأماكن من GeoNames',
  recentCities: 'المدن الأخيرة',
  unit: 'وحدة الحرارة',
  'unit.celsius': 'درجة مئوية',
  'unit.celsius.symbol': '°م',
  'unit.fahrenheit': 'فهرنهايت',
  'unit.fahrenheit.symbol': '°ف',
  search: 'ابحث عن مدينة',
  'search.searching': 'جارٍ البحث…',
  'search.found': `{count, plural,
    zero {لم يُعثر على أي مدينة}
    one {مدينة واحدة}
    two {مدينتان}
    few {# مدن}
    many {# مدينةً}
    other {# مدينة}}`,
  'search.offline': 'تعذّر البحث. تحقّق من اتصالك.',
  'search.rateLimited': `{limit, select,
    minute {عمليات بحث كثيرة. انتظر دقيقة.}
    hour {بلغت حد البحث لهذه الساعة. حاول بعد ساعة.}
    day {بلغت حد البحث اليومي. حاول غدًا.}
    other {عمليات بحث كثيرة. حاول لاحقًا.}}`,
  'search.unavailable': 'البحث لا يعمل حاليًا.',
};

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
  'search.rateLimited': 'عمليات بحث كثيرة. انتظر دقيقة.',
  'search.unavailable': 'البحث لا يعمل حاليًا.',
};

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/;
const DOTTED = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})/;
const NAMED = /^(?<day>\d\d?)[- ](?<month>[a-z]{3})[a-z]*[- ](?<year>\d{4})/i;
const DAY_FIRST = /^(?<day>\d\d?)[-/](?<month>\d\d?)[-/](?<year>\d{4})/;
const MONTH_FIRST = /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})/;
const CLOCK = /^(?:[T ,]+(?<hour>\d\d?):?(?<minute>\d\d)(?::\d\d(?:\.\d+)?)? ?(?<half>[ap]m)? ?(?:Z|UTC)?)?$/i;

function timeIn(text: string, forms: readonly RegExp[]): string | undefined {
  const date = forms.map((form) => form.exec(text)).find(Boolean);
  const clock = date && CLOCK.exec(text.slice(date[0].length));
  if (!clock) return undefined;
  const { year, month, day } = date.groups!;
  const { hour = '0', minute = '0', half } = clock.groups!;
  const two = (figure: string | number): string => String(figure).padStart(2, '0');
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const time = `${year}-${two(MONTHS.indexOf(month.toLowerCase()) + 1 || month)}-${two(day)}T${two(hours)}:${two(minute)}`;
  return new Date(`${time}Z`).toJSON()?.startsWith(time) ? time : undefined;
}

/** A reader for the times of one file. It takes 03/04/2030 only where another of them shows which is the month. */
export function timeReader(all: readonly string[]): (text: string) => string | undefined {
  const slashed = all.filter((text) => DAY_FIRST.test(text));
  const orders = [DAY_FIRST, MONTH_FIRST].filter((form) => slashed.every((text) => timeIn(text, [form])));
  return (text) => timeIn(text, [YEAR_FIRST, DOTTED, NAMED, ...(orders.length === 1 ? orders : [])]);
}

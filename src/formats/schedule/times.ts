const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const YEAR_FIRST = /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/;
const DOTTED = /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})/;
const NAMED = /^(?<day>\d\d?)[- ](?<month>[a-z]{3})[a-z]*[- ](?<year>\d{4})/i;
const DAY_FIRST = /^(?<day>\d\d?)[-/](?<month>\d\d?)[-/](?<year>\d{4})/;
const MONTH_FIRST = /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})/;
const CLOCK = /^(?:[T ,]+(?<hour>\d\d?):?(?<minute>\d\d)(?::\d\d(?:\.\d+)?)? ?(?<half>[ap]m)? ?(?:Z|UTC)?)?$/i;

/** A spreadsheet counts days from the end of 1899. These are the years 2009 to 2064. */
const DAY_COUNT = /^[45]\d{4}([.,]\d+)?$/;
const DAY_OF_1970 = 25_569;

function timeOfDayCount(text: string): string {
  const minutes = Math.round((Number(text.replace(',', '.')) - DAY_OF_1970) * 24 * 60);
  return new Date(minutes * 60_000).toJSON().slice(0, 16);
}

function timeIn(text: string, forms: readonly RegExp[]): string | undefined {
  if (DAY_COUNT.test(text)) return timeOfDayCount(text);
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

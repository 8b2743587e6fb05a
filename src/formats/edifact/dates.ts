/** The formats that start with CCYY. The others start with YY. */
const WITH_CENTURY = ['102', '203', '204', '205', '303', '304'];

/** A DTM's value as `2030-01-31T18:00`, by the clock that it was written in. Undefined if it is no date. */
export function timeIn(value: string, format: string): string | undefined {
  const digits = /^\d*/.exec(value)![0];
  // Senders put a century in where the format has none.
  const hasCentury =
    WITH_CENTURY.includes(format) ||
    [8, 14].includes(digits.length) ||
    (digits.length === 12 && !/^(202|302)$/.test(format));
  const full = hasCentury ? digits : `${digits < '70' ? 20 : 19}${digits}`;
  const [, year, month, day, hour = '00', minute = '00'] =
    /^((?:19|20)\d\d)(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(?:\d\d)?)?)?$/.exec(full) ?? [];
  const time = `${year}-${month}-${day}T${hour}:${minute}`;
  const date = new Date(`${time}Z`);
  return year && date.toJSON()?.startsWith(time) ? time : undefined;
}

/** A DTM's value and format. */
export function timeOut(time: string, withCentury: boolean): [string, string] {
  const digits = time.replace(/\D/g, '').slice(0, 12);
  return withCentury ? [digits, '203'] : [digits.slice(2), '201'];
}

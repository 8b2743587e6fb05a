import { expect, test } from 'vitest';
import { assemble } from '../../../src/formats/assemble/assemble';
import { portsFor } from '../../../src/formats/ports';
import { readSource } from '../../../src/formats/read';
import { ENGLISH } from './english';
import { LANGUAGES } from './languages';
import { described, oneByOne } from './sample';
import { SECOND_TEXT } from './secondText';
import { SECOND_WORKBOOKS } from './secondWorkbooks';
import { THIRD_TEXT } from './thirdText';
import { THIRD_WORKBOOKS } from './thirdWorkbooks';
import { WORKBOOKS } from './workbooks';

// "Isı" is heat in Turkish, but "isi" is contents in Indonesian.
const ANSWERS: Record<string, Record<string, 'temperature'>> = { 'izmir-yukleme.csv': { Isı: 'temperature' } };

test.each(SECOND_TEXT.filter(({ name }) => ANSWERS[name]))('$name is asked about', async (file) => {
  await expect(readSource(file)).rejects.toThrow('looks like a temperature');
});

test.each([
  ...ENGLISH,
  ...LANGUAGES,
  ...WORKBOOKS,
  ...SECOND_TEXT,
  ...SECOND_WORKBOOKS,
  ...THIRD_TEXT,
  ...THIRD_WORKBOOKS,
])('$name reads as its sender means it', async ({ name, bytes, means }) => {
  const sources = [await readSource({ name, bytes }, { choices: { columns: ANSWERS[name] } })];
  const { plan } = assemble(sources, { ports: await portsFor(sources) });
  const read = Object.values(plan.boxes).map((box) => described(box, plan.calls[box.discharge].port));
  expect(read.sort()).toEqual(oneByOne(means).sort());
});

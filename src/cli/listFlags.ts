import { InvalidArgumentError, Option, type Command } from 'commander';

const collect = (text: string, before: string[] = []): string[] => [...before, text];

function rowNumber(text: string): number {
  if (/^\d{1,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be the number of a row, or 0 for none.');
}

/** The flags that answer a load list's questions. They hold for every list among the files. */
export const withListFlags = (command: Command): Command =>
  command
    .optionsGroup('Load lists:')
    .option('--sheet <name>', 'read this sheet alone; its name or number')
    .option('--header-row <n>', 'the row of the headings; 0 if there are none', rowNumber)
    .option('--column <heading=meaning>', "a column's meaning, such as Ziel=pod or 7=note; may be repeated", collect)
    .option(
      '--value <meaning:cell=text>',
      'read a cell as another text, such as type:40XY=45G1; may be repeated',
      collect,
    )
    .option('--pod <port>', 'the discharge port of the boxes that name none')
    .addOption(new Option('--weight-unit <unit>', 'the unit of the weights').choices(['kg', 't', 'lb']))
    .addOption(new Option('--weight-of <what>', 'what is weighed where a row counts boxes').choices(['box', 'row']))
    .optionsGroup('Options:');

import { BOX_WIDTH, cargoOfType, isoCodeFor } from '../../model/boxType';
import { range, unique } from '../../model/math';
import { newPlan } from '../../model/plan';
import { isoRows, slotCode } from '../../model/slots';
import type { Cell, Plan, Ship, Stack } from '../../model/types';
import { FileError } from '../fileError';
import { researchBoxId } from './call';
import { linesOf, type Line } from './records';

function cellOf(line: Line, index: number): Cell {
  const [, forePlug, aftPlug, fore, aft, long] = line.figures(6);
  const takes = (['fore', 'aft', '40'] as const).filter((_, size) => [fore, aft, long][size] === 1);
  const plugs = forePlug + aftPlug;
  return {
    tier: 2 * index + 2,
    takes,
    ...(plugs > 0 && { plugs }),
    ...(plugs === 1 && { plugEnd: forePlug ? 'fore' : 'aft' }),
  };
}

/** An under-deck location of Delgado, Jensen, Janstrup, Rose and Andersen (2012), drawn as bay 01/02/03. */
export function readLocation(text: string, name: string): Plan {
  const lines = linesOf(text);
  const inSection = (section: string): Line[] => lines.filter((line) => line.section === section);
  const [, toLoad, loaded, stackCount, cellCount] = lines[0].figures(5);
  const boxLines = lines.filter(({ section }) => section.startsWith('containers_'));
  const found = [boxLines.length, inSection('stacks').length, inSection('cells').length];
  [toLoad + loaded, stackCount, cellCount].forEach((announced, index) => {
    const what = ['containers', 'stacks', 'cells'][index];
    if (announced !== found[index])
      throw new FileError(
        `the file announces ${announced} ${what} but holds ${found[index]}; it may be cut short`,
        'line 1',
      );
  });

  const rows = isoRows(stackCount);
  const stacks = inSection('stacks').map((line, index): Stack => {
    const [maxKilograms, maxHeight] = line.figures(2);
    const cells = inSection('cells')
      .filter((cell) => cell.figures(1)[0] === index + 1)
      .map(cellOf)
      .filter(({ takes }) => takes.length);
    const [y, base] = [(index - (stackCount - 1) / 2) * BOX_WIDTH, (cells[0]?.tier ?? 2) * 1.3 - 2.6];
    return {
      bay: 2,
      row: rows[index],
      deck: false,
      y,
      base,
      ...(maxHeight > 0 && { maxHeight }),
      ...(maxKilograms > 0 && { maxTotal: maxKilograms / 1000 }),
      cells,
    };
  });
  const ship: Ship = {
    name,
    estimated: ['geometry'],
    weightOrder: {},
    bays: [{ number: 2, x: 0, endOffset: 3.05 }],
    stacks: stacks.filter(({ cells }) => cells.length),
    tanks: [],
  };

  const ports = unique(boxLines.map((line) => line.figures(7)[6])).sort((a, b) => a - b);
  const plan = newPlan(ship, ['P0', ...ports.map((port) => `P${port}`)]);
  for (const index of range(boxLines.length)) {
    const line = boxLines[index];
    const [stack, cell, end, kilograms, height, length, port, reefer] = line.figures(8);
    if (length !== 20 && length !== 40) return line.fail(`a length is 20 or 40, not ${length}`);
    if (height <= 0 || kilograms < 0) line.fail('a box needs a height and a weight');
    const key = researchBoxId(index);
    const aboard = line.section === 'containers_loaded';
    const type = cargoOfType(isoCodeFor(length, height > 2.8, reefer === 1))!;
    plan.boxes[key] = {
      key,
      number: key,
      ...type,
      height,
      weight: kilograms / 1000,
      ...(reefer === 1 && { reefer: true }),
      load: aboard ? null : 0,
      discharge: ports.indexOf(port) + 1,
    };
    if (!aboard) continue;
    const row = rows[stack - 1] ?? line.fail(`there is no stack ${stack}`);
    plan.arrival.stow[key] = slotCode({ bay: length === 40 ? 2 : end < 0 ? 1 : 3, row, tier: 2 * cell });
  }
  return plan;
}

import { checkDigit } from '../../src/model/box';
import { pad, slotCode } from '../../src/model/slots';

const [ROWS, TIERS] = [22, 20];

/** A BAPLIE 2.2 of so many 40s, on as many bays as they need. */
export function bigBaplie(boxes) {
  const groups = Array.from({ length: boxes }, (_, box) => {
    const level = box % TIERS;
    const slot = slotCode({
      bay: 2 + 4 * Math.floor(box / (ROWS * TIERS)),
      row: 1 + (Math.floor(box / TIERS) % ROWS),
      tier: level < 11 ? 2 + 2 * level : 58 + 2 * level,
    });
    const number = `BPAU${pad(box, 6)}`;
    return `LOC+147+${slot}::5'MEA+VGM++KGM:${25_000 - 900 * level}'LOC+9+CNSHA'LOC+11+${['DEHAM', 'NLRTM', 'SGSIN'][Math.floor(level / 7)]}'RFF+BM:1'EQD+CN+${number}${checkDigit(number)}+45G1+++5'NAD+CA+BPA:172:20'\n`;
  });
  return `UNB+UNOA:2+A+B+260101:0000+1'UNH+1+BAPLIE:D:95B:UN:SMDG22'BGM++1+9'TDT+20+1+++BPA:172:20+++CALL1:103:ZZZ:BIG SHIP'LOC+5+CNSHA'\n${groups.join('')}UNT+${7 * boxes + 5}+1'UNZ+1+1'`;
}

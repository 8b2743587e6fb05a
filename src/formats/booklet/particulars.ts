import { parseHeading, withUnit } from './heading';
import type { Row } from './rows';

const LIGHT = '^(lightship|lightweight|light)';
const LEAST = '^(least|min|minimum)';
const DRAFT = '(draft|draught)';

const ITEMS = {
  length: /^(lbp|lpp|length(betweenperp\w*|bp|pp)(lbp|lpp)?)$/,
  aftX: /^aftperpendicular$/,
  breadth: /^((moulded|mld)?(breadth|beam)(moulded|mld)?b?|b)$/,
  depth: /^(moulded|mld)?depth(moulded|mld)?(to\w*deck)?d?$/,
  summerDraft: new RegExp(`^(s|summer(load|loadline|mark)?${DRAFT}?(moulded|mld)?|${DRAFT}summer|loadline${DRAFT}?)$`),
  leastDraft: new RegExp(`${LEAST}(mean)?${DRAFT}$`),
  leastDraftFore: new RegExp(`${LEAST}((fore|forward|fwd|bow)${DRAFT}|${DRAFT}(fore|forward|fwd|fp))$`),
  leastDraftAft: new RegExp(`${LEAST}((aft|stern)${DRAFT}|${DRAFT}aft)$|^propellerimmersion${DRAFT}$`),
  bilgeKeelArea: /^(bilgekeels?area|areabilgekeels?)$/,
  lightWeight: new RegExp(`${LIGHT}(weight|mass|displacement)?$`),
  lightLcg: new RegExp(`${LIGHT}lcg$|^lcglightship$`),
  lightTcg: new RegExp(`${LIGHT}tcg$|^tcglightship$`),
  lightVcg: new RegExp(`${LIGHT}(vcg|kg)$|^(vcg|kg)lightship$`),
};

export type Item = keyof typeof ITEMS;
export type Particulars = Partial<Record<Item, number>>;

const MAY_BE_ZERO: Item[] = ['aftX', 'lightLcg', 'lightTcg', 'bilgeKeelArea'];
const FACTORS: Record<string, number> = { '': 1, m: 1, t: 1, sqm: 1, cm: 0.01, mm: 0.001, kg: 0.001 };

export function itemIn(text: string): Item | undefined {
  // In a heading these words would be an origin.
  const name = /^(aft perpendicular|ap)( at)?\b/i.test(text) ? 'aftperpendicular' : parseHeading(text).name;
  return (Object.keys(ITEMS) as Item[]).find((item) => ITEMS[item].test(name));
}

/** Items that Bayplan has no use for are passed over. */
export function readParticulars(rows: readonly Row[]): Particulars {
  const particulars: Particulars = {};
  for (const row of rows) {
    const name = row.text('item');
    const item = itemIn(name);
    if (!item || !row.has('value')) continue;
    const [, figure, suffix] = /^(.*?)\s*((?<=[\d ])(?:m|mm|cm|t|m2|m²))?$/.exec(row.text('value'))!;
    const { unit, origin, reversed } = parseHeading(withUnit(name, suffix ?? row.text('unit')));
    const factor = FACTORS[unit || row.heading('value')!.unit] ?? row.fail(`${name} must be in metres or tonnes`);
    const value = row.figure(figure, name) * factor * (reversed ? -1 : 1);
    if (value <= 0 && !MAY_BE_ZERO.includes(item)) row.fail(`${name} must be above zero`);
    particulars[item] = item === 'lightLcg' ? value + row.shift(origin) : value;
  }
  return particulars;
}

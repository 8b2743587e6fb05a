import { decodeType, kindOf } from '../../model/boxType';
import { groupBy } from '../../model/math';
import type { Cargo, DangerousGoods } from '../../model/types';
import { SAYS_LIMITED } from './readUnit';
import { segmentText } from './syntax';

export interface Route {
  pol: string;
  pod: string;
}

/** Version 2 covers BAPLIE 2.2 and MOVINS. */
export type Version = 2 | 3;

/** The order of a unit's segments. A tag that is not listed cannot be carried. */
const ORDER: Record<Version, string[]> = {
  2: ['GID', 'GDS', 'FTX', 'MEA', 'DIM', 'TMP', 'RNG', 'LOC', 'RFF', 'EQD', 'EQA', 'NAD'],
  3: ['EQD', 'NAD', 'MEA', 'HAN', 'DIM', 'RFF', 'GDS', 'FTX', 'LOC', 'TSR', 'TMP', 'RNG', 'EQA'],
};
const DG_ORDER: Record<Version, string[]> = { 2: ['FTX'], 3: ['ATT', 'MEA', 'FTX', 'CTA', 'COM'] };
/** The most characters in one component of free text. */
const TEXT_WIDTH: Record<Version, number> = { 2: 70, 3: 512 };

const kilograms = (tonnes: number | null | undefined): number | undefined =>
  typeof tonnes === 'number' ? Math.round(tonnes * 1000) : undefined;
const centimetres = (metres: number | undefined): number | undefined => metres && Math.round(metres * 100);

/** Writes units in one version, and remembers the tags that the version had no place for. */
export class UnitWriter {
  readonly dropped = new Set<string>();

  constructor(
    private readonly version: Version,
    /** A MOVINS reader takes a reefer type to be running unless told otherwise. */
    private readonly marksIdleReefers = version === 3,
  ) {}

  private ordered(segments: (string | false | undefined)[], order: string[]): string[] {
    const byTag = groupBy(
      segments.filter((segment) => typeof segment === 'string'),
      (segment) => segment.slice(0, 3),
    );
    for (const tag of byTag.keys()) if (!order.includes(tag)) this.dropped.add(tag);
    return order.flatMap((tag) => byTag.get(tag) ?? []);
  }

  private text(qualifier: string, text: string): string {
    return segmentText(
      'FTX',
      qualifier,
      '',
      '',
      text.match(new RegExp(`.{1,${TEXT_WIDTH[this.version]}}`, 'gsu')) ?? [],
    );
  }

  private weights({ weight, verified, declaredWeight }: Cargo): (string | false)[] {
    const measure = (kind: 'VGM' | 'gross', tonnes: number | null | undefined): string =>
      this.version === 2
        ? segmentText('MEA', kind === 'VGM' ? kind : 'WT', '', ['KGM', kilograms(tonnes)])
        : segmentText('MEA', 'AAE', kind === 'VGM' ? kind : 'AET', ['KGM', kilograms(tonnes)]);
    return verified
      ? [declaredWeight !== undefined && measure('gross', declaredWeight), measure('VGM', weight)]
      : [measure('gross', weight)];
  }

  private dimensions({ oog = {}, breakBulk }: Cargo): (string | false | undefined)[] {
    const over = (qualifier: number, component: number, metres: number | undefined): string | false =>
      metres !== undefined &&
      segmentText('DIM', qualifier, ['CMT', ...Array.from({ length: component }, () => ''), centimetres(metres)]);
    return [
      breakBulk &&
        segmentText('DIM', 1, ['CMT', ...[breakBulk.length, breakBulk.width, breakBulk.height].map(centimetres)]),
      over(5, 0, oog.front),
      over(6, 0, oog.back),
      over(7, 1, oog.right),
      over(8, 1, oog.left),
      over(this.version === 2 ? 9 : 13, 2, oog.top),
    ];
  }

  private handling(cargo: Cargo): (string | false | undefined)[] {
    const code = (old: string, current: string, qualifier = 'HAN'): string =>
      this.version === 2 ? this.text(qualifier, old) : segmentText('HAN', [current, 'HANDLING', '306']);
    const idle = !cargo.reefer && !cargo.empty && kindOf(cargo) === 'reefer';
    return [
      cargo.stow && (cargo.stow === 'deck' ? code('OD', 'OND') : code('UD', 'UND')),
      cargo.awayFromHeat && code('AB', 'AFH'),
      idle && this.marksIdleReefers && code('DR', 'NOR', 'CLR'),
    ];
  }

  private goods(item: DangerousGoods): string[] {
    const packing = this.version === 2 ? item.packingGroup : item.packingGroup?.length;
    const flashpoint = item.flashpoint === undefined ? undefined : [item.flashpoint, 'CEL'];
    const name =
      item.name &&
      (this.version === 2
        ? this.text('AAD', item.name)
        : segmentText('ATT', 26, ['PSN', 'DGATT', '306'], ['', '', '', item.name]));
    const limited =
      item.limited &&
      !(this.version === 2 && SAYS_LIMITED.test(item.name ?? '')) &&
      (this.version === 2
        ? this.text('AAC', 'TLQ')
        : segmentText('ATT', 26, ['QTY', 'DGATT', '306'], ['TLQ', 'DGQTY', '306']));
    return [
      segmentText('DGS', 'IMD', item.class, item.un, flashpoint, packing, item.ems, '', '', '', item.subsidiary),
      ...this.ordered([name || undefined, limited, ...(item.kept ?? [])], DG_ORDER[this.version]),
    ];
  }

  /** `references` are further RFF segments, which depend on the slot. */
  segments(cargo: Cargo, { pol, pod }: Route, references: string[] = []): string[] {
    const old = this.version === 2;
    const coded = (value: string | undefined, list: string): string[] | string | undefined =>
      old || !value ? value : [value, list, '5'];
    const port = (code: string): string[] => (old && /^[A-Z]{2}[A-Z0-9]{3}$/.test(code) ? [code, '139', '6'] : [code]);
    const number =
      !old && cargo.number && !/^[A-Z]{4}\d{7}$/.test(cargo.number)
        ? [cargo.number, 'CNID']
        : coded(cargo.number, '6346');
    const hasReference = references.length > 0 || cargo.kept?.some((segment) => segment.startsWith('RFF'));
    const own = [
      segmentText(
        'EQD',
        cargo.breakBulk ? 'BB' : 'CN',
        number,
        coded(decodeType(cargo.type)?.iso ?? cargo.type, '6346'),
        '',
        cargo.status,
        cargo.empty ? 4 : 5,
      ),
      cargo.operator &&
        segmentText('NAD', old ? 'CA' : 'CF', old ? [cargo.operator, '172', '20'] : [cargo.operator, 'LINES', '306']),
      ...this.weights(cargo),
      ...this.dimensions(cargo),
      ...this.handling(cargo),
      ...(cargo.remarks ?? []).map((remark) => this.text('AAA', remark)),
      cargo.reefer && segmentText('TMP', 2, cargo.temperature === undefined ? '' : [cargo.temperature, 'CEL']),
      cargo.temperatureRange && segmentText('RNG', 4, ['CEL', ...cargo.temperatureRange]),
      pol !== '' && segmentText('LOC', 9, port(pol)),
      segmentText(
        'LOC',
        11,
        port(pod),
        cargo.terminal && (old ? cargo.terminal : [cargo.terminal, 'TERMINALS', '306']),
      ),
      old && !hasReference && 'RFF+BM:1',
      ...references,
      ...(cargo.attached ?? []).map((flat) => segmentText('EQA', 'CN', flat)),
      ...(cargo.kept ?? []),
    ];
    return [...this.ordered(own, ORDER[this.version]), ...(cargo.dg ?? []).flatMap((item) => this.goods(item))];
  }
}

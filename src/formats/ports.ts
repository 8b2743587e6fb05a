import { groupBy, unique } from '../model/math';
import type { Source } from './source';

export interface Port {
  /** UN/LOCODE. */
  code: string;
  name: string;
  /** Degrees north and east. Mostly the town's, not the berth's. */
  position?: { latitude: number; longitude: number };
}

export interface Ports {
  byCode: (code: string) => Port | undefined;
  /** The codes that a name may stand for. Exactly one where it is sure. */
  codesFor: (name: string) => string[];
}

type Listed = Record<string, { name: string; country?: string; coordinates?: number[] }>;

/** Container ports that the package lacks or has in the wrong place: name, latitude and longitude. */
const CORRECTED: Record<string, [string, number, number]> = {
  AEKHL: ['Khalifa Port', 24.8, 54.65],
  USGLC: ['Gloucester City', 39.89, -75.13],
  CNYTN: ['Yantian', 22.57, 114.27],
  CNNSA: ['Nansha', 22.65, 113.67],
  CNYSN: ['Yangshan', 30.63, 122.06],
  VNCMT: ['Cai Mep', 10.54, 107.03],
  MAPTM: ['Tanger Med', 35.89, -5.5],
  FIHEL: ['Helsinki', 60.21, 25.19],
};

/** What the trade means by a name, where the package has another spelling, another script or several towns. */
const USUAL_NAMES: Record<string, string> = {
  AEJEA: 'Jebel Ali|杰贝阿里',
  BEANR: 'Antwerp|Anvers|Amberes|Anversa|Antuérpia|安特卫普|Антверпен',
  CAVAN: 'Vancouver|温哥华',
  CNDLC: 'Dalian|大连|大連',
  CNNGB: 'Ningbo|宁波|寧波|닝보|Нинбо',
  CNNSA: '南沙',
  CNSHA: 'Shanghai|Xangai|上海|상하이|상해|Шанхай',
  CNSHK: '蛇口',
  CNTAO: 'Qingdao|青岛|青島|칭다오|청도|Циндао',
  CNTSN: '天津',
  CNXMN: 'Xiamen|厦门|廈門',
  CNYTN: '盐田|鹽田|塩田',
  DEHAM: 'Hambourg|Hamburgo|Amburgo|汉堡|漢堡|ハンブルク|함부르크|Гамбург',
  DKCPH: 'Copenhagen|Kopenhagen',
  EGALY: 'Alexandria|Alexandrie|Alejandría|Alessandria|Александрия',
  ESBCN: 'Barcelona|Barcelone|Barcellona',
  ESLPA: 'Las Palmas',
  FIHEL: 'Helsingfors|Хельсинки',
  GBFXT: '费利克斯托',
  GBSOU: 'Southampton',
  GRPIR: 'Pireo|Le Pirée|Piräus|El Pireo|Пирей',
  HKHKG: '香港|홍콩|Гонконг',
  IDJKT: '雅加达',
  ITGOA: 'Genoa|Gênes|Genua',
  ITNAP: 'Naples',
  JPNGO: '名古屋',
  JPOSA: '大阪',
  JPTYO: '東京|东京|도쿄',
  JPUKB: '神戸|神户',
  JPYOK: '横浜|横滨|요코하마',
  KRINC: 'Incheon|仁川|인천',
  KRPUS: 'Pusan|釜山|부산|Пусан',
  LKCMB: '科伦坡',
  MTMAR: 'Malta Freeport',
  MYPKG: 'Port Kelang|巴生|巴生港',
  NLRTM: 'Rotterdam|Roterdã|鹿特丹|ロッテルダム|로테르담|Роттердам',
  PHMNL: '马尼拉',
  PTLIS: 'Lisbon|Lissabon|Lisbonne',
  RULED: 'St Petersburg|Санкт-Петербург',
  RUNVS: 'Новороссийск',
  RUVVO: 'Владивосток',
  SADMM: 'Dammam',
  SEGOT: 'Gothenburg|Göteborg',
  SGSIN: 'Singapur|Singapour|Singapura|新加坡|シンガポール|싱가포르|Сингапур',
  THLCH: '林查班',
  TNTUN: 'Tunisi|Túnez',
  TRIST: 'Стамбул',
  TRMER: 'Мерсин',
  TWKHH: '高雄',
  USCHS: 'Charleston',
  USJAX: 'Jacksonville',
  USLAX: '洛杉矶|ロサンゼルス',
  USLGB: '长滩',
  USNYC: '纽约|Nueva York',
  USSAV: 'Savannah',
  VNHPH: '海防',
  VNSGN: 'Ho Chi Minh|Saigon|胡志明',
};

const keyOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toUpperCase()
    .replace(/^PORT OF | PORT$/g, '')
    .replace(/[^\p{L}\d]/gu, '');

function namesOf(ports: ReadonlyMap<string, Port>, listed: Listed): Map<string, { code: string }[]> {
  // "Port Klang (Pelabuhan Klang)" is two names, and either may have its country behind it.
  const spellings = [...ports.values()].flatMap(({ code, name }) =>
    name
      .split(/[()]/)
      .filter((part) => part.trim())
      .flatMap((part) => ['', code.slice(0, 2), listed[code]?.country ?? ''].map((land) => keyOf(part) + keyOf(land)))
      .map((key) => ({ key, code })),
  );
  const byName = groupBy(spellings, ({ key }) => key);
  for (const [code, names] of Object.entries(USUAL_NAMES))
    for (const key of names.split('|').map(keyOf)) byName.set(key, [{ key, code }]);
  return byName;
}

/** Languages differ in the letters that they double: "Róterdam". */
const looseKeyOf = (name: string): string => keyOf(name).replace(/(\p{L})\1/gu, '$1');
/** Shorter words too easily pass for another. */
const SHORTEST_LOOSE_KEY = 7;

function townsOf(ports: ReadonlyMap<string, Port>): Map<string, { code: string }[]> {
  // The package has some towns with their province: "Jakarta, Java".
  const byTown = groupBy(
    [...ports.values()].map(({ code, name }) => ({ code, key: looseKeyOf(name.split(',')[0]) })),
    ({ key }) => key,
  );
  for (const [code, names] of Object.entries(USUAL_NAMES))
    for (const key of names.split('|').map(looseKeyOf)) byTown.set(key, [{ key, code }]);
  return byTown;
}

function portsOf(listed: Listed): Ports {
  const ports = new Map<string, Port>();
  for (const [code, { name, coordinates: [longitude, latitude] = [] }] of Object.entries(listed))
    ports.set(code, { code, name, ...(latitude !== undefined && { position: { latitude, longitude } }) });
  for (const [code, [name, latitude, longitude]] of Object.entries(CORRECTED))
    ports.set(code, { code, name, position: { latitude, longitude } });

  let byName: ReturnType<typeof namesOf> | undefined;
  let byTown: ReturnType<typeof townsOf> | undefined;
  function named(name: string): { code: string }[] {
    const exact = (byName ??= namesOf(ports, listed)).get(keyOf(name));
    if (exact || keyOf(name).length < SHORTEST_LOOSE_KEY) return exact ?? [];
    return (byTown ??= townsOf(ports)).get(looseKeyOf(name)) ?? [];
  }
  return {
    byCode: (code) => ports.get(code),
    codesFor: (name) => unique(named(name).map(({ code }) => code)),
  };
}

let loaded: Promise<Ports> | undefined;

/** The table is half a megabyte, so it is fetched when it is first needed. */
export const loadPorts = (): Promise<Ports> =>
  (loaded ??= import('sea-ports/lib/ports.json').then(({ default: listed }) => portsOf(listed as Listed)));

/** The rotation of a stowage plan is proposed from where its ports lie. Other files need no table. */
export const portsFor = async (sources: readonly Source[]): Promise<Ports | undefined> =>
  sources.some((source) => source.kind === 'cargo' && source.list.wholeShip) ? loadPorts() : undefined;

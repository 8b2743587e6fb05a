import { anyOf, cached, wordsOf } from './cells';
import type { Meaning } from './fields';

// A heading only proposes meanings. The column's values choose among them.

const BOX = anyOf(
  'cn?tn?rs?|cont|contr|cnt|ctn|eqp?t?|equip|units?|box(es)?|kontti|tu|ктк',
  'contain|contene|conteiner|contenit|contentor|kontene|konteyn|kontain|equipment|контеинер|箱|柜|櫃|コンテナ|컨테이너',
);
const NUMBER = anyOf(
  'n|no|nos|nr|nro|nbr|num|id|so',
  'number|nummer|numer|(cntr|container|unit)(no|nr|id)|номер|号|號|번호',
);
const WEIGHT = anyOf(
  'wt|wgt|wght|wgts|w t|gew|mass|masse|massa|kgs?|kilos?|tons?|tonnes?|lbs?|waga|masa|vikt|vekt|paino|vaegt|berat|вес|масса',
  'weig[ht]|gewicht|peso|poids|agirli|trong luong|khoi luong|βαρος|重量|货重|箱重|중량|무게',
);
const GROSS = anyOf('g ?w|g ?wt|gr ?wt|gwgt|grs|brut|bruto|lordo', 'gross(?!e\\b)|brutto|брутто|毛重|総重|총중');
const TOTAL = anyOf('ttl|tot|toplam|sum|all in|(incl\\S*|with|con|avec|mit) tar[ae]', 'total|gesamt|общ|总重|總重');
export const EACH = anyOf(
  'per|each|avg|ave|average|unit|unitario|unitaire|je|pro|por|par|medio|moyen',
  '平均|单箱|средн',
);
const NET = anyOf('nett?|netto|neto|n ?w|n ?wt|liquido', 'net ?w|netto|нетто|净重|淨重|货重|正味|순중');
const CARGO = anyOf('cgo|goods|carga|merce|lading|груза|yuk|hang', 'cargo|ladung|marchandise|mercanc|货物|貨物|화물');
const TARE = anyOf('tare|tara|tarra|dara|тара|тары', 'tare ?w|leergewicht|eigengewicht|皮重|自重|風袋');
const VGM = anyOf('v g m|solas|вгм', 'vgm|verified ?(gross|w)');
const TYPE = anyOf(
  'ty|tp|typ|tpe|kind|art|tip|loai|jenis|soort|тип',
  'type|typ$|tipo|tipi|tyyppi|типоразмер|箱型|柜型|櫃型|箱种|タイプ|種類|타입|규격|종류',
);
const SIZE = anyOf(
  'sz|len|lg|ft|feet|pies|pieds|boy|maat|ukuran|kich co|размер|футы',
  'size|length|taille|tamanh?o|gro(e)?sse|lange|rozmiar|尺寸|尺码|サイズ|사이즈',
);
const HEIGHT = anyOf('h|hg|ht|hgt|top|alto|высота', 'height|hohe|hoehe|hauteur|altura|altezza|hoogte|高');
const WIDTH = anyOf('w|ancho|ширина', 'width|wide|breite|largeur|anchura|largura|larghezza|breedte|宽|幅');
const LENGTH = anyOf('l|largo|длина', 'length|lange|longueur|lunghezza|lengte|长');
const LEFT = anyOf('port|ps|links|gauche|izq\\S*', 'left|左');
const RIGHT = anyOf('stbd|sb|starboard|rechts|droite?|der\\S*', 'right|右');
const FRONT = anyOf('fore|fwd|forward|vorne?|avant', 'front|前');
const BACK = anyOf('aft|rear|door|hinten|arriere', 'back|后');
export const OVER = anyOf(
  'o o g|ov|o d|odc|exces\\S*|extra|hors gabarit|fuori sagoma',
  'oog|out ?of ?gauge|over(?!all|seas|weight|due|land|time)|u(e)?ber(ho|br|la|ma)|depassement|sobre ?(dim|med|alt|anch)|негабарит|超[高宽长限尺]',
);
export const DANGER = anyOf(
  'dgr?|d g|dgs|imo|imco|haz|adr|mmpp|имо|ммог',
  'imdg|imo ?(dg|cl)|dg ?cl|hazard|hazmat|hazcl|danger|gefahr|peligros|perigos|pericolos|gevaar|tehlike|niebezp|nguy hiem|опасн|危|위험',
);
const CLASS = anyOf('cl|cls|div|division|klasa|sinifi?|класс', 'class|klasse|clase|类别|等级|クラス|등급');
const UN = anyOf(
  'un|u n|onu|uno|un ?(no|nr|nbr|num|number|nummer|dg|code|id)s?|vn (nr|nummer)|оон',
  '联合国|国連|유엔',
);
export const COLD = anyOf(
  'tmp|deg|degrees?|celsius|fahrenheit|set ?point|setting|suhu|темп',
  'temp(?!la|or)|setpoint|sicakl|nhiet do|температ|温度|溫度|온도',
);
const REEFER = anyOf('rf|rfr|ref|nor|frigo|plug\\S*|реф', 'reef|refrig|kuhl|冷|냉동');
export const STOW = anyOf(
  'deck|hold|stw',
  'stow|stau|estiba|estiva|arrimage|stivaggio|stuw|размещ|укладк|积载|配载|舱位|積付|적재',
);
const PORT = anyOf('p|pt|prt|cang|порт', 'port|hafen|puerto|haven|liman|hamn|havn|satama|pelabuhan|港|地|항');
const LOADING = anyOf(
  'l|ld|ldg|load|carga|muat|xep|отправления',
  'loading|loadport|lade|laad|chargement|embarque|imbarco|carico|yukleme|zaladun|lastn|lastaus|погрузки|装|裝|起运|積|선적',
);
const DISCHARGE = anyOf(
  'd|dis|dsch|do|los|bongkar',
  'disch|unload|losch|entlade|loshaven|dechargement|debarquement|descarga|desembarque|sbarco|scarico|tahliye|bosaltma|wyladun|rozladun|lossn|purkaus|выгрузки|卸|揚|양하|양륙',
);
const DESTINATION = anyOf(
  'to|nach|naar|dest|ziel',
  'destin|bestimm|bestemm|zielhafen|varis|назначения|目的|仕向|도착|목적',
);
const COUNT = anyOf(
  'qty|qte|qta|qtd|qtde|count|cant|anz|adet|antal|ilosc|jumlah|so luong|кол во|vol',
  'quantit|quantid|cantidad|anzahl|aantal|menge|nombre de|количество|数量|箱量|柜量|本数|個数|수량',
);

/** Columns that lists have and a stowage plan does not need. */
const PAPERWORK = anyOf(
  'eta|etd|date|time|cut ?off|teus?|cbm|m3|pkgs?|pcs|pieces|colli|ems|mfag|mp|psn|phone|tel|method|sign\\S*|max(imum)? (gross|w\\S*|payload)|(stack\\S*|allow\\S*) w\\S*|(weight|wt|wgt) (class|cl|group|cat\\S*)',
  'seal|siegel|plomb|precinto|lacre|vessel(?! stow)|voyage|packages|payload|pollutant|contact|shipping name|technical name|封|пломб|件数',
);
/** Paperwork too, unless the heading goes on: "Booking weight", "Temp / vent". */
const SIDE_MATTER = anyOf(
  'b l|bl|bkg|hs|po|soc|agent|vent\\S*|o2|co2',
  'booking|buchung|shipper|consignee|customer|humid|commodity|descri|提单|品名',
);
const BEYOND = anyOf('f ?pod|s ?pod|fpd|fnd|fdest|por|place|opt\\S*|via|t s', 'final|delivery|receipt|transs?hip|最终');

type Test = RegExp | ((words: string) => boolean);
const passes = (test: Test, words: string): boolean => (test instanceof RegExp ? test.test(words) : test(words));
const all =
  (...tests: Test[]): Test =>
  (words) =>
    tests.every((test) => passes(test, words));
const either =
  (...tests: Test[]): Test =>
  (words) =>
    tests.some((test) => passes(test, words));
const not =
  (test: Test): Test =>
  (words) =>
    !passes(test, words);
/** The whole heading, but for a unit or a serial number. */
const just = (names: string): RegExp => new RegExp(`^(?:${names})(?: (?:\\d|[cm]?m|in|inch|inches|y n))*$`);

const ANY_WEIGHT = either(WEIGHT, GROSS, NET, TARE);

/** With `sure`, the meaning holds whatever the values are, and a value that does not fit is an error in its row. */
const RULES: [meaning: Meaning, test: Test, sure?: 'sure'][] = [
  ['status', /^(booking|bkg) stat/],
  ['note', PAPERWORK, 'sure'],
  [
    'note',
    all(SIDE_MATTER, not(either(ANY_WEIGHT, VGM, COUNT, TYPE, COLD, STOW, OVER, DANGER, /pod|pol|remark/))),
    'sure',
  ],
  ['note', all(DANGER, either(ANY_WEIGHT, /name|descri|commodity/)), 'sure'],
  ['cancelled', anyOf('cxl|cnl|rolled|roll ?over|shut ?out', 'cancel|storn|annul')],
  ['flashpoint', anyOf('f ?p', 'flash|flammp|闪点'), 'sure'],
  ['packingGroup', anyOf('p ?g|vg', 'pack\\S* ?gr|verpackungsgr|emballage|embalaje|包装类'), 'sure'],
  ['limited', anyOf('lq|ltd qty', 'limited')],
  ['subsidiary', /sub ?(risk|class|haz|label)|subsidiar|nebengefahr|副危/, 'sure'],
  ['dg', all(UN, either(CLASS, DANGER))],
  ['un', UN, 'sure'],
  ['dg', all(DANGER, not(either(REEFER, OVER, /remark|special/))), 'sure'],
  ['dg', CLASS],
  ['temperatureUnit', either(all(COLD, anyOf('unit|uom|scale', 'unit$')), all(REEFER, anyOf('uom')), /^c f$/)],
  ['minTemperature', all(either(COLD, REEFER), anyOf('min\\S*|from|low')), 'sure'],
  ['maxTemperature', all(either(COLD, REEFER), anyOf('max\\S*|to|high')), 'sure'],
  ['temperature', COLD, 'sure'],
  ['reefer', all(REEFER, not(anyOf('nor|ref|non')))],
  ['temperature', either(all(REEFER, not(anyOf('ref'))), just('t? ?[cf]|set'))],
  ['overLeft', either(all(either(OVER, anyOf('o ?w|ovw')), LEFT), just('o ?w ?[lp]|olw|ovl')), 'sure'],
  ['overRight', either(all(either(OVER, anyOf('o ?w|ovw')), RIGHT), just('o ?w ?[rs]|orw|ovr|o ?r')), 'sure'],
  ['overFront', either(all(either(OVER, anyOf('o ?l')), FRONT), just('o ?l ?f|ovf|o ?f')), 'sure'],
  ['overBack', either(all(either(OVER, anyOf('o ?l')), BACK), just('o ?l ?[abr]|ov[ab]|o ?[ab]')), 'sure'],
  ['oog', either(all(OVER, HEIGHT, WIDTH), all(anyOf('o ?h'), anyOf('o ?w'))), 'sure'],
  ['overHeight', either(all(OVER, HEIGHT), anyOf('o ?h|ovh')), 'sure'],
  ['overWidth', either(all(OVER, WIDTH), anyOf('o ?w|ovw')), 'sure'],
  ['overLength', either(all(OVER, LENGTH), just('o ?l')), 'sure'],
  ['oog', all(OVER, not(ANY_WEIGHT)), 'sure'],
  [
    'unit',
    either(
      all(ANY_WEIGHT, anyOf('unit|uom|einheit', 'unit$')),
      all(VGM, anyOf('uom|unit$')),
      just('uom|units?|einheit|单位'),
    ),
  ],
  ['verified', either(VGM, /^verified/)],
  ['vgm', all(VGM, not(/stat|flag|source|party|ref|by/)), 'sure'],
  ['weight', all(ANY_WEIGHT, TOTAL, not(NET)), 'sure'],
  ['tare', all(TARE, not(GROSS)), 'sure'],
  ['net', either(NET, all(WEIGHT, CARGO)), 'sure'],
  ['weight', GROSS, 'sure'],
  ['weight', WEIGHT, 'sure'],
  ['note', BEYOND, 'sure'],
  ['pol', anyOf('p ?o ?l', '^polcode'), 'sure'],
  ['pod', anyOf('p ?o ?d', '^podcode'), 'sure'],
  ['pod', either(all(PORT, DISCHARGE), just('dport|dp|disport')), 'sure'],
  ['pol', either(all(PORT, LOADING), just('lport|lp')), 'sure'],
  ['pod', all(DISCHARGE, /.{3}|[^ -~]/)],
  ['pol', either(all(LOADING, /.{3}|[^ -~]/), anyOf('from|von|van|origin|origen|origem|origine'))],
  ['pod', DESTINATION],
  ['pod', just('port|hafen|puerto|porto|порт|港口')],
  ['yard', anyOf('cy (pos|loc)\\S*', 'yard|堆场')],
  ['position', just('position|slot|cell|stow(age)? ?position|bay ?row ?tier'), 'sure'],
  ['position', either(anyOf('pos|cell|slot|bbrrtt|bbbrrtt', 'position|posici|stellplatz|贝位|箱位'), STOW)],
  ['underDeck', just('under ?deck|below deck|u ?d|u deck')],
  ['onDeck', just('on ?deck|deck|o ?d')],
  ['awayFromHeat', /away from (heat|boiler)|^(afh|ab|keep cool)$/],
  ['instruction', either(all(STOW, not(/custom|hold|categ/)), /handling|storage ?indicator/), 'sure'],
  ['instruction', either(just('(special )?instructions?'), STOW)],
  ['type', anyOf('iso', 'iso ?(code|type|size)'), 'sure'],
  ['type', either(all(SIZE, TYPE), anyOf('sztp|szty|tpsz|stif ?code')), 'sure'],
  [
    'status',
    anyOf(
      'f ?[em]|e ?f|l ?[ev]|v ?[lp]|p ?v|fcl|mty?|full|laden',
      'full ?empty|plein vide|voll? lee[rg]|lleno vacio|cheio vazio|pieno vuoto|dolu bos|実 ?空|적 ?공|stat|estado|etat|durum|статус|空重|重空|状态',
    ),
  ],
  ['empty', anyOf('mty?|leer|vide|vacio|vazio|vuoto|leeg|порожнии', 'empty|空箱')],
  ['type', just('((container|cntr|equipment|eq|box) ?)?(type|typ|tp)( ?code)?'), 'sure'],
  ['type', either(TYPE, anyOf('s t|t s'))],
  ['length', SIZE],
  ['type', either(SIZE, BOX)],
  ['height', either(HEIGHT, just('hc|hq'))],
  [
    'operator',
    anyOf('opr|op|oper|line|carrier|owner|mlo|линия', 'operat|reeder|naviera|armador|armateur|船公司|箱主|선사'),
  ],
  ['quantity', either(COUNT, /^(no|nos|number|nr) of (cont|cntr|ctr|box|unit)/), 'sure'],
  ['number', just('(container|cntr|cont|ctr|equipment|eqp?|unit|box) ?(no|nr|nbr|num|number|nummer|id)?')],
  ['number', all(BOX, NUMBER)],
  ['quantity', either(all(BOX, not(NUMBER)), just('number|nos|nombre|amount|total|volume|moves'))],
  ['number', either(BOX, just('id|number'))],
  [
    'remarks',
    anyOf(
      'rmks?|rem|notes?|notas?|obs|memo|uwagi|ghi chu|special',
      'remark|comment|instruc|bemerk|hinweis|opmerk|observa|remarque|aciklama|keterangan|примеч|коммент|备注|備考|備註|비고',
    ),
    'sure',
  ],
];

export interface Proposal {
  meaning: Meaning;
  sure: boolean;
  /** Of two columns for one meaning, the lower rank has the better heading. */
  rank: number;
}

export const headingWords = cached((heading) =>
  wordsOf(
    heading
      .slice(0, 200)
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/([a-z])(\d)(?!\d)/gi, (whole, letter, digit) =>
        /^(m3|o2)$/i.test(whole) ? whole : `${letter} ${digit}`,
      )
      .replace(/(?<![\p{L}\d])t ?[°ºª]/giu, 'temp ')
      .replace(/[#№]|(?<=n)[°º]/gi, (sign) => ('°º'.includes(sign) ? 'o ' : ' no ')),
  ),
);

/** What a heading may mean, the likeliest first. Nothing comes after a sure meaning. */
export const proposalsFor = cached((heading): Proposal[] => {
  const words = headingWords(heading);
  const found = RULES.flatMap(([meaning, test, sure], rank) =>
    words && passes(test, words) ? [{ meaning, sure: Boolean(sure), rank }] : [],
  );
  const last = found.findIndex(({ sure }) => sure);
  return last < 0 ? found : found.slice(0, last + 1);
});

export const saysTotal = (heading: string): boolean => TOTAL.test(headingWords(heading));
export const saysDimension = (heading: string): boolean =>
  [HEIGHT, WIDTH, LENGTH, /dim|abmess|尺寸|габарит/].some((pattern) => pattern.test(headingWords(heading)));

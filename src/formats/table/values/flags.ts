import { anyOf, cached, wordsOf } from '../cells';

const YES = /^(y|yes|true|1|x|ja|j|si|s|sim|oui|o|tak|evet|да|是|有|live|alive|on|active|running)$/;
const NO = /^(n|no|false|0|nein|non|nao|nee|nie|hayir|нет|否)$/;

/** Undefined for anything but a yes or a no. */
export const yesOrNo = cached((text): boolean | undefined => {
  const words = wordsOf(text);
  return YES.test(words) || /^[✓✔√○*]$/.test(text) ? true : NO.test(words) ? false : undefined;
});

export const isNo = (text: string | undefined): boolean => !text || yesOrNo(text) === false;

const CANCELLED =
  'cancell?ed|cancel|canx?|cancl?d|cxl?d?|cnl|deleted?|void|rolled|roll(ed)? ?over|shut ?out|short ?shipped|withdrawn|no show|not loading|do not load|storno|storniert|annulee?|annullato|cancelad[oa]|anulad[oa]|geannuleerd|iptal|отмена|отменен|取消|退关|退關|キャンセル|(선적|부킹)? ?취소|anulowan[yeo]|batal';
const WHOLLY_CANCELLED = new RegExp(
  `^((booking|bkg) )?(${CANCELLED})( (by (the )?\\S+|to next( \\S+)?|(on )?[\\d ]+|booking|units|containers|boxes|do not load))*$`,
);
/** "Cold rolled steel" is cargo. */
const MENTION = anyOf(
  'cancell?ed|cancel|storniert|shut ?out|roll(ed)? ?over|rolled to|(do )?not (to )?(load|ship)$',
  '取消|退关|退關|キャンセル|취소|отмен|anulad|cancelad|annul[el]|anulowan|iptal',
);

export type Status = 'full' | 'empty' | 'full or empty' | 'cancelled' | 'booked';

const STATUSES: [Status, RegExp][] = [
  ['cancelled', WHOLLY_CANCELLED],
  [
    'empty',
    /^(e|m|mt|mty|emp|empty|empties|leer|vide|vacio|vazio|vuoto|leeg|bos|pusty|tom|rong|kosong|порожнии|пор|空|空箱|吉|공)( (containers?|units|boxes|repo\S*))?$/,
  ],
  [
    'full',
    /^(f|ful|full|fulls|[fl]cl( [fl]cl)?|laden|loaded|ld|voll?|p|ll|plein|lleno|cheio|pieno|dolu|pelny|груженыи|гр|重|重箱|実入り?|적)( (containers?|units|boxes))?$/,
  ],
  // Voll and leer, laden and empty, or lleno and vacío.
  ['full or empty', /^[lv]$/],
  [
    'booked',
    /^(ok|conf|confirmed|booked|released|cleared|ready|gated? in|in yard|active|new|load|export|exp|local|t ?s|trans\S*)$/,
  ],
];

export const statusOf = cached((text): Status | undefined => {
  const words = wordsOf(text);
  return STATUSES.find(([, pattern]) => pattern.test(words))?.[0];
});

export const mentionsCancelling = (text: string): boolean => MENTION.test(wordsOf(text));

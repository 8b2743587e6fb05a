/** What a column of a load list can mean: its label, and its headings, the surest first. */
export const FIELDS = {
  number: [
    'Container number',
    /^(container|cntr|cont|ctr|equipment|eqp?|unit|box)(no|nr|nbr|num|number|id)?$/,
    /^(containernummer|id|number)$/,
  ],
  type: [
    'Size and type',
    /^(iso|isocode|isotype|isosizetype)$/,
    /^((container|cntr|equipment|eq|box)?(sizetype|typesize|sztp)|stifcode)$/,
    /^(container|cntr|equipment|eq|box)?(type|typ|tp)(code)?$/,
  ],
  length: ['Length in feet', /^(container|cntr)?(size|length|len|lg|sz)(ft|feet)?$/],
  height: ['Height in feet', /^(container|cntr)?(height|hgt|ht)(ft|feet)?$/],
  quantity: ['Count of boxes', /^(qty|quantity|count|boxes|(no|number)of(containers|boxes|units))$/],
  vgm: ['Verified weight', /^(vgm|vgmweight|verifiedgrossmass|verifiedweight)$/],
  verified: ['Weight is verified', /^(verified|vgmverified|vgmflag)$/],
  weight: [
    'Weight',
    /^(gross|total)(weight|wt|wgt|mass)?$|^gw$/,
    /^(container|cntr)?(weight|wt|wgt|mass|gewicht|peso|poids)$/,
  ],
  unit: ['Unit of weight', /^((weight|wt)(unit|uom)|uom)$/],
  pol: ['Load port', /^(pol|loadport|loadingport|portofload(ing)?)(code)?$/, /^(load|from|origin)$/],
  pod: [
    'Discharge port',
    /^(pod|disch(arge)?port|dischargingport|portofdisch(arge)?)(code)?$/,
    /^(disch(arge)?|to|dest(ination)?|destinationport)$/,
  ],
  position: ['Slot on board', /^(position|slot|stowage|stowageposition|stowposition|cell|bayrowtier)$/],
  empty: ['Empty', /^(empty|mt)$/],
  fullEmpty: ['Full or empty', /^(fe|fullempty|status)$/],
  reefer: ['Running reefer', /^(reefer|reefalive|livereefer|operationreefer|operatingreefer)$/],
  temperature: ['Temperature', /^(reefer|reef|set)?(temp|temperature|setpoint)(c|f|degc)?$/],
  temperatureUnit: ['Unit of temperature', /^temp(erature)?unit$/],
  dg: [
    'IMDG class',
    /^(imdg|imo|imco|dgr?|imodg|haz|hazard|hazmat|hazardous)(class|cl|cls|code)$/,
    /^(imdg|imo|imco|dgr?|imodg|haz|hazard|hazmat|hazardous|class)$/,
  ],
  un: ['UN number', /^un(no|nr|number|dg)?$/],
  oog: ['Out of gauge', /^(oog|outofgauge)$/],
  overHeight: ['Over-height', /^(oogheight|oogtop|overheight|oh)(cm|mm|m|inch(es)?)?$/],
  overLeft: ['Over-width left', /^(oogleft|overleft|overwidthleft|owl)(cm|mm|m|inch(es)?)?$/],
  overRight: ['Over-width right', /^(oogright|overright|overwidthright|owr)(cm|mm|m|inch(es)?)?$/],
  overWidth: ['Over-width, each side', /^(oogwidth|overwidth|ow)(cm|mm|m|inch(es)?)?$/],
  instruction: [
    'Stowage instruction',
    /^(specialstow(age)?|(stow(age)?|handling|special)?instructions?|handling|stow|stow(age)?code|storageindicator)$/,
  ],
  operator: ['Operator', /^(operator|opr|boxopr|line|carrier|containeroperator)$/],
  yard: ['Yard position', /^yard(position|pos|location|slot)?$/],
  remarks: ['Remarks', /^(remarks?|comments?|notes?)$/],
} as const;

export type Field = keyof typeof FIELDS;
export type WeightUnit = 'kg' | 't' | 'lb';

/** How to read one sheet. Whatever is undefined is still to be settled by the planner. */
export interface Mapping {
  sheet: number;
  /** -1 where the rows start without headings. */
  headerRow: number;
  /** By column; null keeps the column's text with the box, uninterpreted. */
  fields: (Field | null)[];
  decimal: '.' | ',';
  unit?: WeightUnit;
  /** Where the VGM's heading names another unit than the weight's. */
  vgmUnit?: WeightUnit;
}

export const fieldLabel = (field: Field): string => FIELDS[field][0];

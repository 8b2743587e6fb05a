import { workbook } from './sample';

export const WORKBOOKS = [
  workbook({
    name: 'two-row-heading.xlsx',
    sheets: {
      CLL: {
        typed: `
CONTAINER LOADING LIST
M/V NORDIC TERN¦¦VOY 052S¦¦POL: SINGAPORE

No¦Container¦POD¦Equipment¦¦Weight (kg)¦¦Dangerous¦¦Reefer¦Over dimension (cm)
¦¦¦Size¦Type¦Net¦Gross¦Class¦UN¦°C¦Height¦Port¦Stbd
1¦@1¦AUFRE¦20¦GP¦18000¦20200¦8¦2794
2¦@2¦AUFRE¦40¦RH¦21000¦25600¦¦¦-18
3¦@3¦AUADL¦40¦FR¦24000¦29200¦¦¦¦70¦25¦25
Total¦¦¦¦¦63000¦75000`,
        merges: ['A1:M1', 'A4:A5', 'B4:B5', 'C4:C5', 'D4:E4', 'F4:G4', 'H4:I4', 'K4:M4'],
      },
    },
    means: ['AUFRE 20 20.2 dg:8/2794', 'AUFRE 40H 25.6 reefer:-18', 'AUADL 40 29.2 top:70 left:25 right:25'],
  }),
  workbook({
    name: 'sheet-per-port.xlsx',
    sheets: {
      SUMMARY: {
        typed: `
Port¦20'¦40'¦TEU¦Tons
Colombo¦1¦1¦3¦45.5
Chennai¦1¦1¦3¦46.3
Total¦2¦2¦6¦91.8`,
      },
      COLOMBO: {
        typed: `
Cntr No.¦Sz/Ty¦VGM (kg)¦Remarks
@1¦20GP¦24000
@2¦40HC¦21500¦UNDER DECK`,
      },
      CHENNAI: {
        typed: `
Cntr No.¦Sz/Ty¦VGM (kg)¦Remarks
@3¦20GP¦18300¦DG CL.8 UN2796
@4¦40RH¦28000¦RF -18C`,
      },
    },
    means: ['LKCMB 20 24', 'LKCMB 40H 21.5 hold', 'INMAA 20 18.3 dg:8/2796', 'INMAA 40H 28 reefer:-18'],
  }),
  workbook({
    name: 'merged-ports.xlsx',
    sheets: {
      Sheet1: {
        typed: `
POD¦Booking¦Container No¦Type¦VGM (MT)¦Stowage
ROTTERDAM¦BK7701¦@1¦20DV¦25.2¦Under deck
¦¦@2¦20DV¦25.4
¦BK7705¦@3¦40HC¦14.8
Sub-total¦¦3¦¦65.4
HAMBURG¦BK7710¦@4¦40HC¦19.1¦On deck
¦BK7711¦@5¦40DV¦11
Sub-total¦¦2¦¦30.1`,
        merges: ['A2:A4', 'B2:B3', 'F2:F3', 'A6:A7'],
      },
    },
    means: ['NLRTM 20 25.2 hold', 'NLRTM 20 25.4 hold', 'NLRTM 40H 14.8', 'DEHAM 40H 19.1 deck', 'DEHAM 40 11'],
  }),
  workbook({
    name: 'booking-matrix.xlsx',
    sheets: {
      CBF: {
        typed: `
CARGO BOOKING FORECAST - BALTIC WIND 2612
POD¦20'DV¦¦40'DV¦¦40'HC¦¦TOTAL
¦Units¦Tons¦Units¦Tons¦Units¦Tons¦Units¦Tons
FIHEL¦10¦180¦2¦44¦6¦150¦18¦374
EETLL¦4¦88¦¦¦3¦60¦7¦148
LVRIX¦¦¦1¦19¦5¦120¦6¦139
TOTAL¦14¦268¦3¦63¦14¦330¦31¦661`,
        merges: ['A1:I1', 'A2:A3', 'B2:C2', 'D2:E2', 'F2:G2', 'H2:I2'],
      },
    },
    means: [
      '10*FIHEL 20 18',
      '2*FIHEL 40 22',
      '6*FIHEL 40H 25',
      '4*EETLL 20 22',
      '3*EETLL 40H 20',
      'LVRIX 40 19',
      '5*LVRIX 40H 24',
    ],
  }),
  workbook({
    name: 'full-and-empty-matrix.xlsx',
    sheets: {
      Prospects: {
        typed: `
Loading prospects ex Algeciras
Discharge port¦FULL¦¦¦EMPTY¦¦Total TEU
¦20DC¦40HC¦45HC¦20DC¦40HC
Lisbon¦3¦4¦-¦2¦-¦13
Leixoes¦-¦2¦1¦-¦5¦16
Vigo¦1¦-¦-¦-¦2¦5`,
        merges: ['A2:A3', 'B2:D2', 'E2:F2', 'G2:G3'],
      },
    },
    means: [
      '3*PTLIS 20 ?',
      '4*PTLIS 40H ?',
      '2*PTLIS 20 ? empty',
      '2*PTLEI 40H ?',
      'PTLEI 45H ?',
      '5*PTLEI 40H ? empty',
      'ESVGO 20 ?',
      '2*ESVGO 40H ? empty',
    ],
  }),
  workbook({
    name: 'merged-dg.xlsx',
    sheets: {
      'DG list': {
        typed: `
DANGEROUS CARGO LIST
Item¦Container No.¦Type¦POD¦Container gross wt¦IMO Class¦UN No.¦Pkg Grp¦F.P.¦EmS¦Cargo net wt¦Stowage
1¦@1¦20GP¦AEJEA¦14600¦3¦1133¦II¦-4¦F-E,S-D¦3200¦ON DECK
¦¦¦¦¦3¦1263¦III¦27¦F-E,S-E¦5100
2¦@2¦40HC¦OMSOH¦22800¦9¦3171¦¦¦F-A,S-I¦17000¦ON OR UNDER DECK
3¦@3¦20TK¦OMSOH¦23100¦2.2¦3159¦¦¦F-C,S-V¦16000`,
        merges: ['A1:L1', 'A3:A4', 'B3:B4', 'C3:C4', 'D3:D4', 'E3:E4', 'L3:L4'],
      },
    },
    means: ['AEJEA 20 14.6 dg:3/1133 dg:3/1263 deck', 'OMSOH 40H 22.8 dg:9/3171', 'OMSOH 20 23.1 dg:2.2/3159'],
  }),
  workbook({
    name: 'specials-apart.xlsx',
    sheets: {
      'Load list': {
        typed: `
Container¦ISO¦POD¦VGM kg¦Line
@1¦22G1¦MXVER¦19400¦HLC
@2¦45R1¦MXVER¦26800¦HLC
@3¦42U1¦USHOU¦16100¦HLC
@4¦45G1¦USHOU¦21700¦HLC`,
      },
      Reefers: {
        typed: `
Container¦Set point¦Ventilation¦Commodity
@2¦+5 C¦Closed¦Pharma`,
      },
      IMO: {
        typed: `
Container¦Class¦UN No¦PG
@1¦6.1¦2588¦III`,
      },
      OOG: {
        typed: `
Container¦Over height (cm)
@3¦55`,
      },
    },
    means: ['MXVER 20 19.4 dg:6.1/2588', 'MXVER 40H 26.8 reefer:5', 'USHOU 40 16.1 top:55', 'USHOU 40H 21.7'],
  }),
  workbook({
    name: 'qingdao.xls',
    sheets: {
      装船清单: {
        typed: `
出口装船清单
船名/航次: HAI FENG 2609E¦¦¦装货港: 青岛
序号¦箱号¦铅封号¦箱型尺寸¦卸港¦目的港¦件数¦毛重¦VGM¦冷箱温度¦危品等级/UN
1¦@1¦S889120¦40HQ¦JPYOK¦JPYOK¦820¦12400¦16300
2¦@2¦S889121¦40RH¦JPYOK¦JPTYO¦2100¦23000¦27550¦-18
3¦@3¦S889125¦20GP¦JPNGO¦JPNGO¦80¦18000¦20250¦¦8/1823
合计¦3¦¦¦¦¦3000¦53400¦64100`,
        merges: ['A1:K1'],
      },
    },
    means: ['JPYOK 40H 16.3', 'JPYOK 40H 27.55 reefer:-18', 'JPNGO 20 20.25 dg:8/1823'],
  }),
  workbook({
    name: 'tick-columns.xlsx',
    sheets: {
      Export: {
        typed: `
GULF SHIPPING AGENCY - LOADING LIST
S/N¦CONTAINER NO¦20'¦40'¦40'HC¦POD¦WT/TONS¦REMARKS
1¦@1¦1¦¦¦UMM QASR¦23.5
2¦@2¦¦¦1¦UMM QASR¦17¦IMDG 2.2 UN 1044
3¦@3¦¦1¦¦SHUWAIKH¦20.8¦O/H 40CM O/W 20CM EACH SIDE
4¦@4¦¦¦1¦SHUWAIKH¦12¦SHUT OUT
¦TOTAL¦1¦1¦2¦¦73.3`,
        merges: ['A1:H1'],
      },
    },
    means: ['IQUQR 20 23.5', 'IQUQR 40H 17 dg:2.2/1044', 'KWSWK 40 20.8 top:40 left:20 right:20'],
  }),
  workbook({
    name: 'guayaquil.xlsx',
    sheets: {
      Embarque: {
        typed: `
LISTADO DE CARGA - MN ANDES BRIDGE 604N

Ítem¦Contenedor¦Tamaño¦Puerto¦¦Peso (kg)¦¦¦Temp °C¦Ventilación¦Producto
¦¦¦Descarga¦Destino final¦Neto¦Tara¦Total
1¦@1¦40RH¦NLRTM¦FIHEL¦22100¦4500¦26600¦13.3¦25%¦BANANO
2¦@2¦40RH¦BEANR¦BEANR¦23500¦4550¦28050¦-21¦0¦CAMARÓN
3¦@3¦40HC¦BEANR¦BEANR¦25000¦3800¦28800¦¦¦CACAO

RESUMEN
40RH¦2
40HC¦1`,
        merges: ['A1:K1', 'A3:A4', 'B3:B4', 'C3:C4', 'D3:E3', 'F3:H3', 'I3:I4', 'J3:J4', 'K3:K4'],
      },
    },
    means: ['NLRTM 40H 26.6 reefer:13.3', 'BEANR 40H 28.05 reefer:-21', 'BEANR 40H 28.8'],
  }),
  workbook({
    name: 'amended.xlsx',
    sheets: {
      'Rev 2': {
        typed: `
LOAD LIST REV. 2 - CAPE LARK 033E
Container¦Type¦POD¦Gross weight¦Temp¦IMO / UN¦OOG
@1¦40HC¦ILHFA¦21,400 kg
@2¦20RF¦ILHFA¦18,050 kg¦minus 18
@3¦20DV¦ILASH¦15,900 kg¦¦UN 1090 (3)
@4¦40FR¦ILASH¦27,000 kg¦¦¦OH 0.5m / OWL 0.2m / OWR 0.2m

ROLLED TO NEXT VESSEL - DO NOT LOAD
@5¦40HC¦ILHFA¦19,700 kg
@6¦20DV¦ILASH¦22,300 kg`,
        merges: ['A1:G1', 'A8:G8'],
      },
    },
    means: [
      'ILHFA 40H 21.4',
      'ILHFA 20 18.05 reefer:-18',
      'ILASH 20 15.9 dg:3/1090',
      'ILASH 40 27 top:50 left:20 right:20',
    ],
  }),
];

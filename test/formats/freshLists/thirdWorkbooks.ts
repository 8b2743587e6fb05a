import { workbook } from './sample';

export const THIRD_WORKBOOKS = [
  workbook({
    name: 'merged-heads.xlsx',
    sheets: {
      CLL: {
        typed: `
CONTAINER LOADING LIST
Container¦¦Port¦¦Weight (kg)¦¦Dangerous¦
Number¦Type¦Load¦Discharge¦Net¦Gross¦Class¦UN
@1¦20GP¦THLCH¦JPTYO¦17000¦19200¦9¦3077
@2¦40HC¦THLCH¦JPTYO¦11000¦14900
@3¦40HC¦THLCH¦JPUKB¦20000¦23900`,
        merges: ['A1:H1', 'A2:B2', 'C2:D2', 'E2:F2', 'G2:H2'],
      },
    },
    means: ['JPTYO 20 19.2 dg:9/3077', 'JPTYO 40H 14.9', 'JPUKB 40H 23.9'],
  }),
  workbook({
    name: 'by-port.xlsx',
    sheets: {
      'Jebel Ali': {
        typed: `
Cntr No.¦Type¦VGM
@1¦20DC¦24000
@2¦40HC¦18000
Total¦2¦42000`,
      },
      Dammam: {
        typed: `
Cntr No.¦Type¦VGM
@3¦40HC¦21000
Total¦1¦21000`,
      },
    },
    means: ['AEJEA 20 24', 'AEJEA 40H 18', 'SADMM 40H 21'],
  }),
  workbook({
    name: 'merged-pod.xls',
    sheets: {
      List: {
        typed: `
POD¦CONTAINER NO¦SIZE¦G.W.(KGS)
GENOA¦@1¦20'¦22000
¦@2¦40'HQ¦17000
BARCELONA¦@3¦40'¦13000
¦@4¦20'¦9000`,
        merges: ['A2:A3', 'A4:A5'],
      },
    },
    means: ['ITGOA 20 22', 'ITGOA 40H 17', 'ESBCN 40 13', 'ESBCN 20 9'],
  }),
  workbook({
    name: 'matrix.xlsx',
    sheets: {
      CBF: {
        typed: `
BOOKING FORECAST V.118W
POD¦20'GP¦¦40'HC¦¦TOTAL¦
¦Units¦Tons¦Units¦Tons¦TEU¦Tons
NLRTM¦3¦60¦2¦30¦7¦90
DEHAM¦2¦36¦4¦64¦10¦100
TOTAL¦5¦96¦6¦94¦17¦190`,
        merges: ['B2:C2', 'D2:E2', 'F2:G2', 'A2:A3'],
      },
    },
    means: ['3*NLRTM 20 20', '2*NLRTM 40H 15', '2*DEHAM 20 18', '4*DEHAM 40H 16'],
  }),
  workbook({
    name: 'counts.xlsx',
    sheets: {
      Prospects: {
        typed: `
Port¦20DV¦40DV¦40HC¦Total
Valencia¦2¦-¦3¦5
Genoa¦1¦2¦¦3
Total¦3¦2¦3¦8`,
      },
    },
    means: ['2*ESVLC 20 ?', '3*ESVLC 40H ?', 'ITGOA 20 ?', '2*ITGOA 40 ?'],
  }),
  workbook({
    name: 'dg-rows.xlsx',
    sheets: {
      DG: {
        typed: `
Container¦Type¦POD¦VGM (kg)¦IMO Class¦UN No.¦Net DG (kg)¦Flash point
@1¦40HC¦USNYC¦16400¦3¦1266¦800¦21 C
¦¦¦¦2.1¦1950¦350
@2¦20DC¦USSAV¦19000¦8¦2794¦16000`,
        merges: ['A2:A3', 'B2:B3', 'C2:C3', 'D2:D3'],
      },
    },
    means: ['USNYC 40H 16.4 dg:3/1266 dg:2.1/1950', 'USSAV 20 19 dg:8/2794'],
  }),
  workbook({
    name: 'oog.xlsx',
    sheets: {
      OOG: {
        typed: `
Container¦Type¦POD¦Gross (t)¦Over dimension (cm)
¦¦¦¦Height¦Port¦Stbd¦Fore¦Aft
@1¦40FR¦SGSIN¦34¦110¦25¦25¦0¦0
@2¦40OT¦SGSIN¦18¦35¦0¦0¦0¦0
@3¦20FR¦KRPUS¦15¦0¦15¦10¦0¦0`,
        merges: ['E1:I1', 'A1:A2', 'B1:B2', 'C1:C2', 'D1:D2'],
      },
    },
    means: ['SGSIN 40 34 top:110 left:25 right:25', 'SGSIN 40 18 top:35', 'KRPUS 20 15 left:15 right:10'],
  }),
  workbook({
    name: 'recap.xlsx',
    sheets: {
      Sheet1: {
        typed: `
VESSEL:¦NORTHERN LIGHT¦VOY:¦07S

NO¦CONTAINER¦20'¦40'¦40'HC¦POD¦GROSS WT¦REMARK
1¦@1¦1¦¦¦SGSIN¦21000
2¦@2¦¦1¦¦SGSIN¦15000¦SHUT OUT
3¦@3¦¦¦1¦MYPKG¦23000
¦TOTAL¦1¦1¦1¦¦59000`,
      },
    },
    means: ['SGSIN 20 21', 'MYPKG 40H 23'],
  }),
  workbook({
    name: 'kinds.xlsx',
    sheets: {
      Dry: {
        typed: `
Container¦Type¦POD¦Weight
@1¦20GP¦GBSOU¦14000
@2¦40HC¦FRLEH¦19000`,
      },
      Reefer: {
        typed: `
Container¦Type¦POD¦Weight¦Set point¦Humidity
@3¦40RH¦GBSOU¦27000¦13.5¦85%`,
      },
      Summary: {
        typed: `
POD¦20'¦40'¦TEU
GBSOU¦1¦1¦3
FRLEH¦0¦1¦2`,
      },
    },
    means: ['GBSOU 20 14', 'FRLEH 40H 19', 'GBSOU 40H 27 reefer:13.5'],
  }),
  workbook({
    name: 'spezia.xls',
    sheets: {
      Imbarco: {
        typed: `
LISTA D'IMBARCO
Sigla contenitore¦Tipo¦Porto di sbarco¦Peso lordo kg¦Merce¦Note
@1¦20 BOX¦New York¦27500¦Piastrelle
@2¦40 HC¦New York¦21000¦Vino¦SOTTO COPERTA
@3¦40 HC¦Savannah¦9500¦Mobili`,
      },
    },
    means: ['USNYC 20 27.5', 'USNYC 40H 21 hold', 'USSAV 40H 9.5'],
  }),
];

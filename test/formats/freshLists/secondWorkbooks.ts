import { workbook } from './sample';

export const SECOND_WORKBOOKS = [
  workbook({
    name: 'singapore-cbf.xlsx',
    sheets: {
      CBF: {
        typed: `
CARGO BOOKING FORECAST
MV NORTHERN STAR 114W¦¦¦POL: SINGAPORE
POD¦LADEN¦¦¦EMPTY¦¦TEU
¦20'¦40'¦40'HC¦20'¦40'HC¦
COLOMBO¦3¦1¦2¦¦¦9
JEBEL ALI¦2¦¦1¦¦2¦8
KARACHI¦¦¦1¦2¦¦4
TOTAL¦5¦1¦4¦2¦2¦21`,
        merges: ['A1:G1', 'A3:A4', 'B3:D3', 'E3:F3', 'G3:G4'],
      },
    },
    means: [
      '3*LKCMB 20 ?',
      'LKCMB 40 ?',
      '2*LKCMB 40H ?',
      '2*AEJEA 20 ?',
      'AEJEA 40H ?',
      '2*AEJEA 40H ? empty',
      'PKKHI 40H ?',
      '2*PKKHI 20 ? empty',
    ],
  }),
  workbook({
    name: 'laem-chabang-by-port.xlsx',
    sheets: {
      'HONG KONG': {
        typed: `
LOADING LIST TO HONG KONG
No.¦Container No.¦Size¦VGM (KGS)¦Commodity¦Temp
1¦@1¦20'GP¦26200¦RICE¦
2¦@2¦40'RQ¦22800¦DURIAN¦+15 C
¦TOTAL¦¦49000`,
        merges: ['A1:F1'],
      },
      TOKYO: {
        typed: `
LOADING LIST TO TOKYO
No.¦Container No.¦Size¦VGM (KGS)¦Commodity¦Temp
1¦@3¦40'HQ¦14100¦AUTO PARTS¦
2¦@4¦40'RQ¦27000¦FROZEN CHICKEN¦-20 C
¦TOTAL¦¦41100`,
        merges: ['A1:F1'],
      },
    },
    means: ['HKHKG 20 26.2', 'HKHKG 40H 22.8 reefer:15', 'JPTYO 40H 14.1', 'JPTYO 40H 27 reefer:-20'],
  }),
  workbook({
    name: 'antwerp-specials.xlsx',
    sheets: {
      Loadlist: {
        typed: `
Container¦¦Routing¦¦Weight (kg)¦¦¦Dangerous goods¦¦Over dimensions (cm)
Number¦Type¦POL¦POD¦Net¦Tare¦Gross¦Class¦UN¦Height¦Port¦Stbd
@1¦22G1¦BEANR¦CAMTR¦15000¦2200¦17200¦6.1¦2588
@2¦42P1¦BEANR¦CAHAL¦24000¦5000¦29000¦¦¦110¦25¦40
@3¦45G1¦BEANR¦CAMTR¦18000¦3900¦21900`,
        merges: ['A1:B1', 'C1:D1', 'E1:G1', 'H1:I1', 'J1:L1'],
      },
    },
    means: ['CAMTR 20 17.2 dg:6.1/2588', 'CAHAL 40 29 top:110 left:25 right:40', 'CAMTR 40H 21.9'],
  }),
  workbook({
    name: 'haiphong-bookings.xls',
    sheets: {
      Sheet1: {
        typed: `
DANH SÁCH CONTAINER XUẤT TÀU / EXPORT LOADING LIST
STT¦Số booking / Booking No¦Cảng dỡ / POD¦Số cont / Container No¦Loại / Type¦Trọng lượng / Weight (tấn)¦Ghi chú / Remark
1¦HPH2201¦SINGAPORE¦@1¦40HC¦12.5
2¦¦¦@2¦40HC¦13.1
3¦HPH2207¦PORT KLANG¦@3¦20DC¦27
4¦¦¦@4¦20DC¦26.8¦Under deck`,
        merges: ['A1:G1', 'B3:B4', 'C3:C4', 'B5:B6', 'C5:C6'],
      },
    },
    means: ['SGSIN 40H 12.5', 'SGSIN 40H 13.1', 'MYPKG 20 27', 'MYPKG 20 26.8 hold'],
  }),
  workbook({
    name: 'valencia-with-annexes.xlsx',
    sheets: {
      General: {
        typed: `
Container¦Type¦POD¦VGM¦Special
@1¦20DV¦USNYC¦27100¦
@2¦20DV¦USSAV¦18300¦IMO
@3¦40HR¦USNYC¦24400¦REEFER
@4¦40HC¦USSAV¦16000¦`,
      },
      IMO: {
        typed: `
Container¦Class¦UN No¦PG¦Technical name
@2¦5.1¦2468¦II¦Trichloroisocyanuric acid, dry`,
      },
      Reefers: {
        typed: `
Container¦Set temp °C¦Ventilation¦Commodity
@3¦3¦25 cbm/h¦Clementines`,
      },
    },
    means: ['USNYC 20 27.1', 'USSAV 20 18.3 dg:5.1/2468', 'USNYC 40H 24.4 reefer:3', 'USSAV 40H 16'],
  }),
  workbook({
    name: 'busan-seonjeok.xlsx',
    sheets: {
      선적리스트: {
        typed: `
선적 리스트 (NORTHERN STAR 114E)
순번¦컨테이너 번호¦규격¦양하항¦중량(KG)¦F/M¦위험물¦¦온도
¦¦¦¦¦¦CLASS¦UN NO¦
1¦@1¦22GP¦JPOSA¦19400¦F
2¦@2¦45GP¦JPNGO¦11800¦F¦9¦3480
3¦@3¦45RE¦JPOSA¦23100¦F¦¦¦1
4¦@4¦45GP¦JPNGO¦3900¦M
합계¦4¦¦¦58200`,
        merges: ['A1:I1', 'A2:A3', 'B2:B3', 'C2:C3', 'D2:D3', 'E2:E3', 'F2:F3', 'G2:H2', 'I2:I3'],
      },
    },
    means: ['JPOSA 20 19.4', 'JPNGO 40H 11.8 dg:9/3480', 'JPOSA 40H 23.1 reefer:1', 'JPNGO 40H 3.9 empty'],
  }),
  workbook({
    name: 'mombasa-recap.xlsx',
    sheets: {
      'Load list': {
        typed: `
EAST AFRICA SHIPPING AGENCY
Vessel:¦NORTHERN STAR¦Voyage:¦114N
Load port:¦Mombasa¦ETD:¦22/12/2026

Item¦Container¦Size/Type¦Disch port¦Final destination¦VGM kgs¦Cargo¦Stowage request
1¦@1¦40HC¦Salalah¦Karachi¦26100¦Tea¦Keep away from heat
2¦@2¦20GP¦Jeddah¦Hamburg¦21500¦Coffee¦U/D
3¦@3¦20GP¦Salalah¦Mundra¦27200¦Soda ash¦

SUMMARY
Port¦20'¦40'¦Weight
Salalah¦1¦1¦53300
Jeddah¦1¦0¦21500`,
        merges: ['A1:H1'],
      },
    },
    means: ['OMSLL 40H 26.1 cool', 'SAJED 20 21.5 hold', 'OMSLL 20 27.2'],
  }),
  workbook({
    name: 'genova-imbarco.xlsx',
    sheets: {
      Imbarco: {
        typed: `
LISTA DI IMBARCO
Sigla contenitore¦Tipo¦Porto di sbarco¦Peso lordo kg¦Merce pericolosa¦¦¦Note
¦¦¦¦Classe¦N. ONU¦Gruppo imb.¦
@1¦20 BOX¦Tunisi¦14800¦3¦1263¦III¦
¦¦¦¦8¦1719¦II¦
@2¦40 HC¦Malta Freeport¦19200¦¦¦¦sottocoperta
@3¦40 BOX¦Tunisi¦22000¦¦¦¦ANNULLATO`,
        merges: ['A1:H1', 'A2:A3', 'B2:B3', 'C2:C3', 'D2:D3', 'E2:G2', 'H2:H3', 'A4:A5', 'B4:B5', 'C4:C5', 'D4:D5'],
      },
    },
    means: ['TNTUN 20 14.8 dg:3/1263 dg:8/1719', 'MTMAR 40H 19.2 hold'],
  }),
  workbook({
    name: 'partner-prospects.xlsx',
    sheets: {
      Prospects: {
        typed: `
Booking prospects ex Bremerhaven
POD¦20DC¦¦40DC¦¦40HC
¦Units¦Tons¦Units¦Tons¦Units¦Tons
USNYC¦2¦36¦1¦22¦3¦57
USCHS¦1¦24¦¦¦2¦30
USHOU¦¦¦2¦50¦¦
Grand Total¦3¦60¦3¦72¦5¦87`,
        merges: ['A1:G1', 'A2:A3', 'B2:C2', 'D2:E2', 'F2:G2'],
      },
    },
    means: ['2*USNYC 20 18', 'USNYC 40 22', '3*USNYC 40H 19', 'USCHS 20 24', '2*USCHS 40H 15', '2*USHOU 40 25'],
  }),
  workbook({
    name: 'houston-subtotals.xlsx',
    sheets: {
      Export: {
        typed: `
Export Load Report
Disch Port¦Container¦Length¦Kind¦Gross LBS¦Haz¦Class¦UN/NA¦Over Height (in)¦Comments
BRSSZ¦@1¦20¦Tank¦55000¦Y¦8¦1824¦¦
¦@2¦40¦High Cube¦58000¦N¦¦¦¦Resin
BRSSZ Total¦2¦¦¦113000
COCTG¦@3¦40¦Open Top¦40000¦N¦¦¦18¦
¦@4¦40¦Standard¦35000¦N¦¦¦¦Rolled to next vessel
COCTG Total¦2¦¦¦75000`,
        merges: ['A1:J1', 'A3:A4', 'A6:A7'],
      },
    },
    means: ['BRSSZ 20 24.95 dg:8/1824', 'BRSSZ 40H 26.31', 'COCTG 40 18.14 top:46'],
  }),
];

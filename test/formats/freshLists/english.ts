import { text } from './sample';

export const ENGLISH = [
  text({
    name: 'terminal-export.csv',
    typed: `
Unit Nbr,Type ISO,Category,V-State,Line Op,POL,POD,Frght Kind,Weight (kg),Temp Required (C),IMDG,Haz UNNbrs,Stow
@1,45G1,Export,Active,MSC,BEANR,USNYC,FCL,24310,,,,
@2,45R1,Export,Active,MSC,BEANR,USNYC,FCL,28900,-20.0,,,
@3,22G1,Transship,Active,MSC,BEANR,USSAV,FCL,18420,,"3,8","1263,1760",DECK
@4,22G1,Export,Active,MSC,BEANR,USSAV,Empty,2200,,,,`,
    means: [
      'USNYC 40H 24.31',
      'USNYC 40H 28.9 reefer:-20',
      'USSAV 20 18.42 dg:3/1263 dg:8/1760 deck',
      'USSAV 20 2.2 empty',
    ],
  }),
  text({
    name: 'houston.csv',
    typed: `
Booking #,Container #,Equip,Disch Port,Gross Wt (lbs),Hazmat,Set Temp,Comments
HOU44120,@1,40HC,"Santos, BR","52,000",,,
HOU44121,@2,20TK,"Santos, BR","55,100",UN1993 CL 3 PG III,,On deck only
HOU44127,@3,40RH,"Cartagena, CO","61,300",,-4F,
HOU44130,@4,20ST,"Cartagena, CO","38,000",N,,`,
    means: ['BRSSZ 40H 23.59', 'BRSSZ 20 24.99 dg:3/1993 deck', 'COCTG 40H 27.8 reefer:-20', 'COCTG 20 17.24'],
  }),
  text({
    name: 'nhava-sheva.csv',
    typed: `
EXPORT ADVANCE LIST,,,,,,,,,
VSL: OCEAN PEARL V.041W,,,,,,,,,
SR NO,CONTAINER NO.,SIZE,TYPE,STATUS,POD,CARGO WT (MT),TARE WT (MT),IMCO,UN NO
1,@1,20,GP,F,JEBEL ALI,24.50,2.20,NA,NA
2,@2,40,HC,F,JEBEL ALI,21.00,3.90,NON HAZ,
3,@3,20,GP,F,DAMMAM,16.00,2.25,6.1,2811
4,@4,40,HC,E,DAMMAM,0,3.85,,
,TOTAL,2X20 + 2X40,,,,61.50,12.20,,`,
    means: ['AEJEA 20 26.7', 'AEJEA 40H 24.9', 'SADMM 20 18.25 dg:6.1/2811', 'SADMM 40H 3.85 empty'],
  }),
  text({
    name: 'feeder-forecast.txt',
    typed: `
POD¦OPR¦QTY¦SZ/TP¦F/E¦TTL WGT (TONS)¦REMARKS
MYPKG¦ONE¦12¦20'GP¦F¦264¦
MYPKG¦ONE¦5¦40'HC¦F¦110¦U/DECK
MYPEN¦PIL¦20¦40'HC¦E¦78¦
MYPEN¦PIL¦2¦40'RH¦F¦58¦TEMP -18 DEG C
TOTAL¦¦39¦¦¦510¦`,
    means: ['12*MYPKG 20 22', '5*MYPKG 40H 22 hold', '20*MYPEN 40H 3.9 empty', '2*MYPEN 40H 29 reefer:-18'],
  }),
  text({
    name: 'apl-codes.csv',
    typed: `
EQ_NO,EQ_TYPE,LOAD_PORT,DSCH_PORT,FINAL_DEST,VGM_WGT,VGM_UOM,RF_TEMP,RF_UOM,BKG_STATUS
@1,D20,KRPUS,USLAX,USCHI,17200,KGS,,,Confirmed
@2,D40H,KRPUS,USLAX,USDAL,44000,LBS,,,Confirmed
@3,R40H,KRPUS,USOAK,USOAK,26400,KGS,32,F,Confirmed
@4,D40,KRPUS,USOAK,USOAK,15000,KGS,,,Cancelled
@5,D45H,KRPUS,USOAK,USDEN,19800,KGS,,,Confirmed`,
    means: ['USLAX 20 17.2', 'USLAX 40H 19.96', 'USOAK 40H 26.4 reefer:0', 'USOAK 45H 19.8'],
  }),
  text({
    name: 'project-cargo.csv',
    typed: `
Cntr No;Type;POD;Gross kgs;OH (cm);OW L (cm);OW R (cm);OL F (cm);OL A (cm);Commodity;Stowage request
@1;40FR;SAJED;31500;85;30;30;0;0;Excavator;UNDER DECK
@2;40OT;SAJED;18200;42;0;0;0;0;Press parts;
@3;20FR;AEJEA;14000;0;15;20;0;0;Boiler;
@4;40FR;AEJEA;22750;0;0;0;40;60;Crane boom;ON DECK`,
    means: [
      'SAJED 40 31.5 top:85 left:30 right:30 hold',
      'SAJED 40 18.2 top:42',
      'AEJEA 20 14 left:15 right:20',
      'AEJEA 40 22.75 front:40 back:60 deck',
    ],
  }),
  text({
    name: 'dg-rows.csv',
    typed: `
Container,Size/Type,Discharge,VGM,Class,Sub risk,UN,PG,Proper shipping name,Flashpoint,Net DG kg,MP
@1,20DV,SGSIN,16400,3,,1263,II,PAINT,18 C,4200,N
@1,20DV,SGSIN,16400,8,,1824,II,SODIUM HYDROXIDE SOLUTION,,6100,N
@1,20DV,SGSIN,16400,9,,3082,III,"ENVIRONMENTALLY HAZARDOUS SUBSTANCE, LIQUID, N.O.S.",,800,Y
@2,40HC,CNSHA,21100,2.1,,1950,,AEROSOLS,,9800,N
@3,20TK,CNSHA,25900,3,6.1,1230,II,METHANOL,11 C,21000,N`,
    means: ['SGSIN 20 16.4 dg:3/1263 dg:8/1824 dg:9/3082', 'CNSHA 40H 21.1 dg:2.1/1950', 'CNSHA 20 25.9 dg:3/1230'],
  }),
  text({
    name: 'remarks-only.csv',
    typed: `
No.,Container,Type,Port,Weight,Special instructions
1,@1,20DC,Tema,22.4,Cocoa butter - keep away from heat
2,@2,40HR,Tema,29.8,Frozen fish -22C vents closed
3,@3,20DC,Abidjan,19.0,IMO 5.1 UN 2014 stow on deck
4,@4,40OT,Abidjan,17.5,OH 35 cm
5,@5,40HC,Abidjan,12.2,CANCELLED BY SHIPPER
6,@6,20DC,Tema,25.1,Below deck pls`,
    means: [
      'GHTEM 20 22.4 cool',
      'GHTEM 40H 29.8 reefer:-22',
      'CIABJ 20 19 dg:5.1/2014 deck',
      'CIABJ 40 17.5 top:35',
      'GHTEM 20 25.1 hold',
    ],
  }),
  text({
    name: 'tauranga.txt',
    encoding: 'utf-16le',
    typed: `
Container ID¦ISO¦Disch¦Dest¦Gross (t)¦Commodity¦Carriage Temp¦Vent¦Humidity¦Operator
@1¦4532¦AUSYD¦AUSYD¦27.6¦KIWIFRUIT¦+0.5¦15 cbm¦¦MAE
@2¦2232¦AUSYD¦AUSYD¦21.3¦CHILLED LAMB¦-1.5¦CLOSED¦¦MAE
@3¦2210¦AUMEL¦AUADL¦24.0¦MILK POWDER¦¦¦¦ANL
@4¦4532¦AUMEL¦AUMEL¦16.9¦TIMBER (NOR)¦NOR¦¦¦ANL`,
    means: ['AUSYD 40H 27.6 reefer:0.5', 'AUSYD 20 21.3 reefer:-1.5', 'AUMEL 20 24', 'AUMEL 40H 16.9'],
  }),
  text({
    name: 'shortsea.csv',
    typed: `
Unit|Length|Height|Kind|Load|Disch|Full/MT|Goods kg|Tare kg|ADR/IMDG|Temp
@1|45|9'6|PW|NLRTM|IEDUB|Full|23000|4300||
@2|20|8'6|Tank|NLRTM|IEDUB|Full|24000|3700|8/1789|
@3|45|9'6|Reefer|NLRTM|IEORK|Full|20500|6100||+4
@4|40|8'6|Dry|NLRTM|IEORK|MT|0|3700||`,
    means: ['IEDUB 45H 27.3', 'IEDUB 20 27.7 dg:8/1789', 'IEORK 45H 26.6 reefer:4', 'IEORK 40 3.7 empty'],
  }),
  text({
    name: 'durban.csv',
    typed: `
FINAL LOAD LIST - MV KAROO STAR 118N
Cut-off 14/03 18h00

POD: MOMBASA
Container No,Type,Mass (kg),Haz,Reefer
@1,6M GP,26 400,,
@2,12M HC,22 150,,

POD: DAR ES SALAAM
Container No,Type,Mass (kg),Haz,Reefer
@3,6M GP,21 000,5.1 / UN1942,
@4,12M HC REEFER,28 300,,+2`,
    means: ['KEMBA 20 26.4', 'KEMBA 40H 22.15', 'TZDAR 20 21 dg:5.1/1942', 'TZDAR 40H 28.3 reefer:2'],
  }),
  text({
    name: 'evergreen-codes.csv',
    typed: `
SEQ,CNTR NO,TPSZ,POL,POD,G.W.(KGS),DG CLASS/UNNO,TEMP,O/H,O/W,O/L,BLOCK,STOW CODE
001,@1,2SD,TWKHH,JPTYO,19850,,,,,,TYO1,UD
002,@2,4SH,TWKHH,JPTYO,14220,9/3480,,,,,TYO1,OD
003,@3,4RH,TWKHH,JPOSA,27010,,-25C,,,,OSA1,
004,@4,4SD,TWKHH,JPOSA,11900,,,,,,OSA1,`,
    means: ['JPTYO 20 19.85 hold', 'JPTYO 40H 14.22 dg:9/3480 deck', 'JPOSA 40H 27.01 reefer:-25', 'JPOSA 40 11.9'],
  }),
  text({
    name: 'booking-summary.csv',
    typed: `
Booking ref,Shipper,Equipment,POD,Weight per unit (t),Notes
FXT0912,Midland Paper,3 x 40HC,Piraeus,26,
FXT0915,Avon Metals,4x20DV,Piraeus,27.5,heavy - under deck
FXT0921,Severn Chem,1 x 20TK,Limassol,24,Class 8 UN 2209
FXT0930,Fenland Foods,2 x 40RH,Limassol,25,set at +6C`,
    means: ['3*GRPIR 40H 26', '4*GRPIR 20 27.5 hold', 'CYLMS 20 24 dg:8/2209', '2*CYLMS 40H 25 reefer:6'],
  }),
  text({
    name: 'portal.csv',
    typed: `
"equipmentReference","isoEquipmentCode","portOfDischarge","verifiedGrossMass","weightUnit","isEmpty","isDangerous","imoClass","unNumber","isActiveReefer","temperatureSetpoint"
"@1","42G1","CAMTR","20140.0","KGM","false","false","","","false",""
"@2","45R1","CAMTR","25600.0","KGM","false","false","","","true","13.0"
"@3","22G1","CAHAL","9800.0","KGM","false","true","1.4S","0012","false",""
"@4","45R1","CAHAL","4600.0","KGM","true","false","","","false",""`,
    means: ['CAMTR 40 20.14', 'CAMTR 40H 25.6 reefer:13', 'CAHAL 20 9.8 dg:1.4S/0012', 'CAHAL 40H 4.6 empty'],
  }),
];

import { text } from './sample';

export const SECOND_TEXT = [
  text({
    name: 'felixstowe-cll.csv',
    typed: `
Unit No,ISO,Line,Load Port,Disch Port,Final Dest,Gross Wt (kg),F/E,Haz Class,UN No,Set Point,Stow Code
@1,22G1,MSC,GBFXT,NLRTM,DEDUI,18450,F,,,,
@2,45R1,MSC,GBFXT,DEHAM,DEHAM,27300,F,,,-18.0,
@3,22G1,MSC,GBFXT,DEHAM,PLGDY,21000,F,8,1824,,OD
@4,45G1,MSC,GBFXT,NLRTM,NLRTM,3900,E,,,,`,
    means: ['NLRTM 20 18.45', 'DEHAM 40H 27.3 reefer:-18', 'DEHAM 20 21 dg:8/1824 deck', 'NLRTM 40H 3.9 empty'],
  }),
  text({
    name: 'savannah-export.csv',
    typed: `
Booking #,Container #,Equip,Discharge,Cargo Wt (lbs),Tare (lbs),Commodity,Temp (F),Hazmat
SAV88120,@1,40HC,Antwerp,44000,8600,Kraft liner,,N
SAV88121,@2,40RH,Rotterdam,50000,10000,Frozen poultry,0,N
SAV88135,@3,20ST,Bremerhaven,40000,5000,Kaolin clay,,N`,
    means: ['BEANR 40H 23.86', 'NLRTM 40H 27.22 reefer:-17.8', 'DEBRV 20 20.41'],
  }),
  text({
    name: 'nhava-sheva-advance.csv',
    typed: `
EXPORT ADVANCE LIST,,,,,,,,
VESSEL: NORTHERN STAR V.114W,,,,,,,,
SR NO,CONTAINER NO,SIZE,TYPE,POD,VGM WT (MT),STATUS,IMCO/UN NO,REMARKS
1,@1,20,GP,JEBEL ALI,24.35,FCL,NA,
2,@2,40,HC,JEDDAH,19.8,FCL,NA,
3,@3,20,TK,JEBEL ALI,26.1,FCL,6.1/2810,HAZ
4,@4,40,HC,JEDDAH,22,FCL,NA,SHUT OUT`,
    means: ['AEJEA 20 24.35', 'SAJED 40H 19.8', 'AEJEA 20 26.1 dg:6.1/2810'],
  }),
  text({
    name: 'n4-units.txt',
    typed: `
Unit Nbr¦Type ISO¦Category¦T-State¦Line Op¦O/B Actual Visit¦POD¦Frght Kind¦Weight (kg)¦Reqs Power¦Temp Required (C)¦IMDG¦Haz UN Nbrs
@1¦45G1¦Export¦Yard¦HLC¦NST114¦SGSIN¦FCL¦22,480¦N¦¦¦
@2¦45R1¦Export¦Yard¦HLC¦NST114¦HKHKG¦FCL¦29,100¦Y¦-1.5¦¦
@3¦22G1¦Transship¦Yard¦HLC¦NST114¦SGSIN¦FCL¦14,020¦N¦¦3,8¦1263,1760
@4¦22G1¦Export¦Yard¦HLC¦NST114¦HKHKG¦Empty¦2,200¦N¦¦¦`,
    means: [
      'SGSIN 40H 22.48',
      'HKHKG 40H 29.1 reefer:-1.5',
      'SGSIN 20 14.02 dg:3/1263 dg:8/1760',
      'HKHKG 20 2.2 empty',
    ],
  }),
  text({
    name: 'feeder-forecast.csv',
    typed: `
POD;Qty;Equipment;Full/Empty;Total weight (t)
FIHEL;4;40' HC;Full;98
FIHEL;3;20' DV;Full;51
EETLL;5;40' HC;Empty;19,5
TOTAL;12;;;168,5`,
    means: ['4*FIHEL 40H 24.5', '3*FIHEL 20 17', '5*EETLL 40H 3.9 empty'],
  }),
  text({
    name: 'taiwan-carrier.csv',
    typed: `
CNTR_NO,SZTP,POL,POD,GWT,FE,DG_CLS,UNNO,RF_TEMP,SPCL_STOW
@1,2SD,TWKHH,USLAX,17200,F,,,,
@2,4SH,TWKHH,USOAK,12850,F,9,3480,,
@3,4RH,TWKHH,USLAX,25400,F,,,-20C,
@4,4SD,TWKHH,USOAK,20100,F,,,,UD`,
    means: ['USLAX 20 17.2', 'USOAK 40H 12.85 dg:9/3480', 'USLAX 40H 25.4 reefer:-20', 'USOAK 40 20.1 hold'],
  }),
  text({
    name: 'korean-carrier.csv',
    typed: `
Seq,CNTR No.,TP/SZ,BKG No.,POR,POL,POD,DEL,VGM,VGM Unit,Special Cargo
1,@1,D2,SEL0012,KRSEL,KRPUS,VNSGN,VNSGN,19300,KGS,
2,@2,D5,SEL0013,KRSEL,KRPUS,THLCH,THBKK,21150,KGS,
3,@3,R5,SEL0019,KRPUS,KRPUS,VNSGN,VNSGN,24800,KGS,RF +2.0'C
4,@4,D4,SEL0022,KRPUS,KRPUS,THLCH,THLCH,44092,LBS,`,
    means: ['VNSGN 20 19.3', 'THLCH 40H 21.15', 'VNSGN 40H 24.8 reefer:2', 'THLCH 40 20'],
  }),
  text({
    name: 'project-cargo.csv',
    typed: `
Container,Type,POD,Gross kg,O/H cm,O/W left cm,O/W right cm,O/L fore cm,O/L aft cm,Cargo
@1,40FR,AEJEA,31500,85,30,30,0,0,Excavator
@2,40OT,SADMM,18200,42,0,0,0,0,Press frame
@3,20FR,AEJEA,12000,0,0,0,0,0,Steel plates in gauge`,
    means: ['AEJEA 40 31.5 top:85 left:30 right:30', 'SADMM 40 18.2 top:42', 'AEJEA 20 12'],
  }),
  text({
    name: 'durban-citrus.csv',
    typed: `
Container Number,Size/Type,Port of Discharge,Gross Mass,Commodity,Carriage Temp,Vents,Regime
@1,40 HR,Rotterdam,29850,Oranges,+4.0,15 cbm,EC2
@2,40 HR,London Gateway,28900,Lemons,+7.0,15 cbm,
@3,40 HR,Rotterdam,27400,Grapes,-0.5,closed,`,
    means: ['NLRTM 40H 29.85 reefer:4', 'GBLGP 40H 28.9 reefer:7', 'NLRTM 40H 27.4 reefer:-0.5'],
  }),
  text({
    name: 'dg-desk.csv',
    typed: `
Container,Type,POD,Gross weight,Proper shipping name,Class,UN,PG,Flash point,Net DG kg
@1,20DC,SGSIN,16400,PAINT,3,UN1263,II,18 C,4200
,,,,"CORROSIVE LIQUID, N.O.S.",8,UN1760,III,,800
@2,40HC,CNSHA,21900,AEROSOLS,2.1,UN1950,,,9000
@3,20TK,SGSIN,25300,METHANOL,3,UN1230,II,11 C,21000`,
    means: ['SGSIN 20 16.4 dg:3/1263 dg:8/1760', 'CNSHA 40H 21.9 dg:2.1/1950', 'SGSIN 20 25.3 dg:3/1230'],
  }),
  text({
    name: 'melbourne-agent.csv',
    typed: `
Container ID,ISO Code,Disch,Weight (Tonnes),Full/MT,Special Instructions
@1,2210,NZAKL,21.4,Full,"Wine - stow under deck, away from heat"
@2,4510,NZTRG,17.9,Full,
@3,4532,NZAKL,4.6,MT,
@4,2210,NZLYT,23.0,Full,Wet hides - on deck only`,
    means: ['NZAKL 20 21.4 hold cool', 'NZTRG 40H 17.9', 'NZAKL 40H 4.6 empty', 'NZLYT 20 23 deck'],
  }),
  text({
    name: 'piraeus-pipe.txt',
    typed: `
CONTAINER|LEN|HGT|TYPE|POD|WEIGHT|OPR|IMO|UNNO|TEMP
@1|40|9'6|DC|EGALY|23400|CMA|||
@2|20|8'6|DC|CYLMS|19100|CMA|5.1|2014|
@3|40|9'6|RF|ILASH|26250|ZIM|||+05
@4|40|8'6|DC|EGALY|15000|CMA|||`,
    means: ['EGALY 40H 23.4', 'CYLMS 20 19.1 dg:5.1/2014', 'ILASH 40H 26.25 reefer:5', 'EGALY 40 15'],
  }),
  text({
    name: 'colombo-transhipment.csv',
    typed: `
No,Prefix,Number,Sz,Tp,Ex Vessel,Next Port,Wgt,Opr,Remark
1,CSQU,3054383,20,DC,BAY TRADER 021,BDCGP,22.5,XPF,
2,MSKU,9070323,40,HQ,BAY TRADER 021,INMAA,18.2,XPF,
3,TGHU,7599330,40,HQ,OCEAN LILY 9,BDCGP,26.0,XPF,IMO 9 UN 3077`,
    means: ['BDCGP 20 22.5', 'INMAA 40H 18.2', 'BDCGP 40H 26 dg:9/3077'],
  }),
  text({
    name: 'empties-repo.csv',
    typed: `
Empty repositioning ex Rotterdam week 51

Destination,Type,Units,Tare each (kg)
Shanghai,40HC,6,3850
Ningbo,20DV,4,2200
Qingdao,40HC,2,3850`,
    means: ['6*CNSHA 40H 3.85 empty', '4*CNNGB 20 2.2 empty', '2*CNTAO 40H 3.85 empty'],
  }),
  text({
    name: 'portal-export.csv',
    typed: `
equipmentReference,ISOEquipmentCode,portOfLoading,portOfDischarge,verifiedGrossMass,weightUnit,isEmpty,imoClass,unNumber,temperatureSetpoint,bookingStatus
@1,42G1,BEANR,USNYC,19876.5,KGM,false,,,,CONFIRMED
@2,45R1,BEANR,USORF,24000,KGM,false,,,16,CONFIRMED
@3,22G1,BEANR,USNYC,12000,KGM,false,,,,CANCELLED
@4,22K2,BEANR,USNYC,24500,KGM,false,3,1993,,CONFIRMED`,
    means: ['USNYC 40 19.88', 'USORF 40H 24 reefer:16', 'USNYC 20 24.5 dg:3/1993'],
  }),
  text({
    name: 'lagos-agent.csv',
    typed: `
S/N,CONTAINER NOS,20FT,40FT,SHIPPER,COMMODITY,GROSS WEIGHT (KGS),PORT OF DISCHARGE
1,@1,1,,AGRO EXPORT LTD,SESAME SEEDS,"21,300.00",MERSIN
2,@2,,1,AGRO EXPORT LTD,COCOA BEANS,"28,950.00",AMSTERDAM
3,@3,,1,DELTA TIMBER,SAWN WOOD,"27,000.00",AMSTERDAM
,TOTAL,1,2,,,"77,250.00",`,
    means: ['TRMER 20 21.3', 'NLAMS 40 28.95', 'NLAMS 40 27'],
  }),
  text({
    name: 'shortsea-dublin.csv',
    typed: `
Unit,Unit type,From,To,Goods weight,Tare,Total weight,IMDG,Reefer setting,Notes
@1,45PW HC,Dublin,Rotterdam,22000,4300,26300,No,,
@2,45HC,Dublin,Antwerp,9000,4700,13700,"UN 3065, class 3, PG III",,Whiskey
@3,40HC Reefer,Dublin,Rotterdam,23000,4600,27600,No,minus 22,Beef`,
    means: ['NLRTM 45H 26.3', 'BEANR 45H 13.7 dg:3/3065', 'NLRTM 40H 27.6 reefer:-22'],
  }),
  text({
    name: 'port-klang-sections.csv',
    typed: `
FINAL LOADING LIST - MV NORTHERN STAR 114E

POD: JAKARTA
Container No,Size,Weight,Remarks
@1,20GP,24100,
@2,40HC,15600,

POD: SURABAYA
Container No,Size,Weight,Remarks
@3,20GP,18800,DG CL.8 UN1830
@4,40OT,20500,OH 35CM`,
    means: ['IDJKT 20 24.1', 'IDJKT 40H 15.6', 'IDSUB 20 18.8 dg:8/1830', 'IDSUB 40 20.5 top:35'],
  }),
  text({
    name: 'vancouver-rail.csv',
    typed: `
Container,Size Type,Disch. Port,Scale Wt KG,L/E,Rail Car,Seal,Handling
@1,40 DRY 96,JPYOK,27950,L,DTTX 745120,A55120,
@2,20 DRY 86,KRPUS,25010,L,DTTX 745120,A55121,Below deck
@3,40 REEF 96,JPTYO,28400,L,,A55300,Reefer -1.7 C
@4,40 DRY 96,KRPUS,3880,E,,,`,
    means: ['JPYOK 40H 27.95', 'KRPUS 20 25.01 hold', 'JPTYO 40H 28.4 reefer:-1.7', 'KRPUS 40H 3.88 empty'],
  }),
  text({
    name: 'partner-slots.csv',
    typed: `
Operator,POD,Volume,Avg wt/unit,Remarks
ONE,SGSIN,3 x 20GP,18 t,
ONE,HKHKG,2 x 40HC,21.5 t,
YML,SGSIN,1 x 40RH,28 t,-25 deg C`,
    means: ['3*SGSIN 20 18', '2*HKHKG 40H 21.5', 'SGSIN 40H 28 reefer:-25'],
  }),
  text({
    name: 'hamburg-ladeliste.csv',
    encoding: 'windows-1252',
    typed: `
Pos.;Container-Nr.;Größe/Typ;Löschhafen;Bruttogewicht kg;Gefahrgut;Kühltemperatur;Stauhinweis
1;@1;20' DC;Göteborg;18.450;;;unter Deck
2;@2;40' HC;Oslo;22.100;Kl. 3 UN 1170;;
3;@3;40' HCRF;Aarhus;26.900;;-18 °C;
4;@4;20' DC;Oslo;9.800;;;storniert`,
    means: ['SEGOT 20 18.45 hold', 'NOOSL 40H 22.1 dg:3/1170', 'DKAAR 40H 26.9 reefer:-18'],
  }),
  text({
    name: 'havre-embarquement.csv',
    encoding: 'windows-1252',
    typed: `
N° conteneur;Taille;Type;Port de déchargement;Poids marchandise;Tare;Plein/Vide;Classe IMDG;N° ONU;Consigne T°
@1;20;DRY;Dakar;17 500;2 200;P;;;
@2;40;HC;Abidjan;20 100;3 900;P;5.1;1942;
@3;40;RH;Dakar;22 000;4 600;P;;;+4,5
@4;20;DRY;Abidjan;0;2 200;V;;;`,
    means: ['SNDKR 20 19.7', 'CIABJ 40H 24 dg:5.1/1942', 'SNDKR 40H 26.6 reefer:4.5', 'CIABJ 20 2.2 empty'],
  }),
  text({
    name: 'callao-embarque.csv',
    encoding: 'windows-1252',
    typed: `
Ítem,Contenedor,Tipo,Pto. Descarga,Peso VGM (kg),Condición,Temperatura,IMO,Observaciones
1,@1,40RH,Róterdam,28120,Lleno,5.5°C,,Palta
2,@2,20ST,Amberes,26400,Lleno,,9 / UN 3077,Concentrado de zinc
3,@3,40HC,Hamburgo,23050,Lleno,,,Café - bajo cubierta`,
    means: ['NLRTM 40H 28.12 reefer:5.5', 'BEANR 20 26.4 dg:9/3077', 'DEHAM 40H 23.05 hold'],
  }),
  text({
    name: 'santos-embarque.csv',
    encoding: 'windows-1252',
    typed: `
Contêiner;Tipo;Porto de Descarga;Peso Bruto (t);Cheio/Vazio;Classe;ONU;Temp.;Excesso Altura (cm)
@1;20DC;ESALG;21,640;Cheio;;;;
@2;40RH;MAPTM;30,120;Cheio;;;-18;
@3;40OT;ESALG;16,500;Cheio;;;;60
@4;20TK;ITGOA;24,000;Cheio;3;2319;;`,
    means: ['ESALG 20 21.64', 'MAPTM 40H 30.12 reefer:-18', 'ESALG 40 16.5 top:60', 'ITGOA 20 24 dg:3/2319'],
  }),
  text({
    name: 'ningbo-zhuangchuan.csv',
    encoding: 'gbk',
    typed: `
序号,箱号,尺寸,箱型,卸货港,目的港,货重(KG),皮重(KG),危品类别,联合国编号,设定温度,备注
1,@1,40,HQ,NLRTM,NLRTM,14200,3900,,,,
2,@2,20,GP,DEHAM,CZPRG,18000,2200,4.1,1325,,装甲板
3,@3,40,RH,NLRTM,NLRTM,24000,4500,,,-18,
4,@4,40,HQ,DEHAM,DEHAM,9000,3900,,,,退关`,
    means: ['NLRTM 40H 18.1', 'DEHAM 20 20.2 dg:4.1/1325 deck', 'NLRTM 40H 28.5 reefer:-18'],
  }),
  text({
    name: 'kobe-funazumi.csv',
    encoding: 'shift_jis',
    typed: `
コンテナ番号,サイズ,タイプ,揚港,総重量(KG),実/空,危険品クラス,国連番号,設定温度
@1,20,DRY,BUSAN,15800,実,,,
@2,40,HC,SHANGHAI,12400,実,9,3171,
@3,20,RF,KEELUNG,17600,実,,,-25℃
@4,40,DRY,BUSAN,3700,空,,,`,
    means: ['KRPUS 20 15.8', 'CNSHA 40H 12.4 dg:9/3171', 'TWKEL 20 17.6 reefer:-25', 'KRPUS 40 3.7 empty'],
  }),
  text({
    name: 'novorossiysk-pogruzka.csv',
    encoding: 'windows-1251',
    typed: `
№ п/п;Номер контейнера;Типоразмер;Порт выгрузки;Вес груза, кг;Вес тары, кг;Класс опасности;№ ООН;Примечание
1;@1;20DC;TRIST;24000;2250;;;
2;@2;40HC;EGALY;25500;3900;;;в трюм
3;@3;20DC;TRMER;22000;2250;5.1;1486;`,
    means: ['TRIST 20 26.25', 'EGALY 40H 29.4 hold', 'TRMER 20 24.25 dg:5.1/1486'],
  }),
  text({
    name: 'izmir-yukleme.csv',
    encoding: 'windows-1254',
    typed: `
Sıra;Konteyner No;Tip;Tahliye Limanı;Brüt Ağırlık (kg);Dolu/Boş;IMO Sınıfı;UN No;Isı
1;@1;20DC;VALENCIA, ES;27.300;Dolu;;;
2;@2;40RF HC;FELIXSTOWE;24.650;Dolu;;;+3
3;@3;40HC;GENOVA;3.900;Boş;;;`,
    means: ['ESVLC 20 27.3', 'GBFXT 40H 24.65 reefer:3', 'ITGOA 40H 3.9 empty'],
  }),
  text({
    name: 'excel-unicode.txt',
    encoding: 'utf-16le',
    typed: `
Cntr no.¦Eq. type¦Dest. port¦VGM [kg]¦DG info¦Reefer info¦OOG info
@1¦40'HC¦Gdansk¦20 450¦-¦-¦-
@2¦20'DV¦Klaipeda¦11 300¦UN1950/2.1 + UN1263/3¦-¦-
@3¦40'FR¦Riga¦28 000¦-¦-¦OH 50 cm, OW 20 cm each side
@4¦40'HR¦Gdansk¦25 000¦-¦+13.3°C / vent 30¦-`,
    means: [
      'PLGDN 40H 20.45',
      'LTKLJ 20 11.3 dg:2.1/1950 dg:3/1263',
      'LVRIX 40 28 top:50 left:20 right:20',
      'PLGDN 40H 25 reefer:13.3',
    ],
  }),
  text({
    name: 'jebel-ali-ldl.csv',
    typed: `
CONTAINER NO.,ISO,POD,G.W.(TON),CAT,IMO 1,UN 1,IMO 2,UN 2,DEG C,LOAD POSITION
@1,2200,KWSWK,14.2,DG,3,1133,6.1,1593,,ON DECK
@2,4500,BHKBS,23.7,GEN,,,,,,ANY
@3,4530,OMSOH,27.9,RF,,,,,-18,
@4,2200,KWSWK,2.3,MTY,,,,,,`,
    means: [
      'KWSWK 20 14.2 dg:3/1133 dg:6.1/1593 deck',
      'BHKBS 40H 23.7',
      'OMSOH 40H 27.9 reefer:-18',
      'KWSWK 20 2.3 empty',
    ],
  }),
];

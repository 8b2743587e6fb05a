import { text } from './sample';

export const THIRD_TEXT = [
  text({
    name: 'cll-044w.csv',
    typed: `
Cntr No,Sz/Tp,POL,POD,VGM (KGS),F/E
@1,20GP,SGSIN,NLRTM,"21,450",F
@2,40HQ,SGSIN,DEHAM,"18,200",F
@3,40GP,SGSIN,DEHAM,"3,750",E`,
    means: ['NLRTM 20 21.45', 'DEHAM 40H 18.2', 'DEHAM 40 3.75 empty'],
  }),
  text({
    name: 'n4-units.csv',
    typed: `
Unit Nbr,Type ISO,Line Op,Frght Kind,POD,Weight (kg),Temp Required (C),IMDG,Hazard UNNbrs
@1,45R1,MSK,FCL,BEANR,28100,-20,,
@2,22G1,MSK,FCL,BEANR,19000,,8,1824
@3,45G1,HLC,MTY,GBFXT,3900,,,`,
    means: ['BEANR 40H 28.1 reefer:-20', 'BEANR 20 19 dg:8/1824', 'GBFXT 40H 3.9 empty'],
  }),
  text({
    name: 'colombo.csv',
    typed: `
S/N,CONTAINER #,SIZE,TYPE,DISCH PORT,WT (MT),REMARKS
1,@1,20,DV,Felixstowe,22.4,UNDER DECK
2,@2,40,HC,Hamburg,14.1,
3,@3,40,RH,Hamburg,27.5,SET -18 DEG C
,TOTAL,,,,64.0,`,
    means: ['GBFXT 20 22.4 hold', 'DEHAM 40H 14.1', 'DEHAM 40H 27.5 reefer:-18'],
  }),
  text({
    name: 'savannah.csv',
    typed: `
Equipment ID,Equip Type,Discharge,Gross Lbs,Reefer Set (F)
@1,40HC,NLRTM,44092,
@2,40RH,NLRTM,55116,32
@3,20ST,DEBRV,22046,`,
    means: ['NLRTM 40H 20', 'NLRTM 40H 25 reefer:0', 'DEBRV 20 10'],
  }),
  text({
    name: 'mundra.csv',
    typed: `
Sr No,Container No.,ISO,Cargo Wt,Tare Wt,POD,FPD,Seal No
1,@1,2210,24000,2200,AEJEA,KWSWK,887711
2,@2,4510,19500,3900,AEJEA,BHKBS,887712
3,@3,4310,12000,3700,SAJED,SAJED,887713`,
    means: ['AEJEA 20 26.2', 'AEJEA 40H 23.4', 'SAJED 40 15.7'],
  }),
  text({
    name: 'forecast.csv',
    typed: `
POD,Equipment,Units,Total Weight (t)
NLRTM,20DC,4,80
NLRTM,40HC,3,45
FRLEH,40DC,2,25
Total,,9,150`,
    means: ['4*NLRTM 20 20', '3*NLRTM 40H 15', '2*FRLEH 40 12.5'],
  }),
  text({
    name: 'haz.csv',
    typed: `
Container;Type;POD;Gross kg;Class;UN No;PG;Proper Shipping Name
@1;22G1;SGSIN;17800;3;1263;II;PAINT
@1;22G1;SGSIN;17800;8;1760;III;CORROSIVE LIQUID N.O.S.
@2;22T6;CNSHA;25400;6.1;2078;II;TOLUENE DIISOCYANATE`,
    means: ['SGSIN 20 17.8 dg:3/1263 dg:8/1760', 'CNSHA 20 25.4 dg:6.1/2078'],
  }),
  text({
    name: 'project.csv',
    typed: `
Box No,Type,POD,Weight,OH (cm),OW Left (cm),OW Right (cm)
@1,40FR,AEJEA,31000,85,30,30
@2,20OT,AEJEA,12500,40,,
@3,40DV,SAJED,20100,,,`,
    means: ['AEJEA 40 31 top:85 left:30 right:30', 'AEJEA 20 12.5 top:40', 'SAJED 40 20.1'],
  }),
  text({
    name: 'revised.csv',
    typed: `
Booking,Container,Size/Type,POD,VGM,Status
BK7701,@1,40HC,USNYC,21000,Confirmed
BK7702,@2,40HC,USNYC,19800,CANCELLED
BK7703,@3,20GP,USORF,16500,Confirmed`,
    means: ['USNYC 40H 21', 'USORF 20 16.5'],
  }),
  text({
    name: 'durban.txt',
    encoding: 'utf-16le',
    typed: `
MV CAPE ORION V.212N - FINAL LOAD LIST

CONTAINER¦ISO CODE¦DISPORT¦MASS KG¦COMMODITY¦TEMP¦VENT
@1¦45R1¦NLRTM¦29 400¦CITRUS¦+4.0¦15 CBM
@2¦45R1¦GBLGP¦27 150¦GRAPES¦-0.5¦CLOSED
@3¦22G1¦NLRTM¦27 900¦CHROME ORE¦¦`,
    means: ['NLRTM 40H 29.4 reefer:4', 'GBLGP 40H 27.15 reefer:-0.5', 'NLRTM 20 27.9'],
  }),
  text({
    name: 'pipe.txt',
    typed: `
CNTR_NO|SZTP|POL_CD|POD_CD|GRS_WGT|FM|IMDG_CD|UN_NO
@1|D2|KRPUS|USLAX|18200|F||
@2|D5|KRPUS|USLAX|15400|F|9|3480
@3|D4|KRPUS|USOAK|3700|M||`,
    means: ['USLAX 20 18.2', 'USLAX 40H 15.4 dg:9/3480', 'USOAK 40 3.7 empty'],
  }),
  text({
    name: 'hamburg.csv',
    encoding: 'windows-1252',
    typed: `
Containernummer;Größe;Typ;Löschhafen;Bruttogewicht (t);Gefahrgut;Bemerkung
@1;20;DC;Singapur;18,4;Kl. 3 UN 1993;
@2;40;HC;Shanghai;22,75;;unter Deck
@3;40;DC;Shanghai;9,1;;`,
    means: ['SGSIN 20 18.4 dg:3/1993', 'CNSHA 40H 22.75 hold', 'CNSHA 40 9.1'],
  }),
  text({
    name: 'valencia.csv',
    encoding: 'windows-1252',
    typed: `
Contenedor;Tipo;Puerto descarga;Peso bruto;Lleno/Vacío;Temperatura
@1;40RH;CAMTR;26.300;Lleno;5
@2;20DV;USNYC;27.100;Lleno;
@3;40HC;USNYC;3.900;Vacío;`,
    means: ['CAMTR 40H 26.3 reefer:5', 'USNYC 20 27.1', 'USNYC 40H 3.9 empty'],
  }),
  text({
    name: 'havre.csv',
    encoding: 'windows-1252',
    typed: `
N° conteneur;Taille/Type;Port de déchargement;Poids net (kg);Tare (kg);Classe IMO;N° ONU
@1;20ST;SNDKR;18000;2200;5.1;2067
@2;40HC;CIABJ;21000;3900;;
@3;40ST;CIABJ;9000;3700;;`,
    means: ['SNDKR 20 20.2 dg:5.1/2067', 'CIABJ 40H 24.9', 'CIABJ 40 12.7'],
  }),
  text({
    name: 'ningbo.csv',
    encoding: 'gbk',
    typed: `
序号,箱号,箱型,卸货港,毛重(KG),危品类别,联合国编号,温度
1,@1,40HQ,DEHAM,17650,,,
2,@2,20GP,NLRTM,20300,4.1,1325,
3,@3,40RH,NLRTM,26000,,,-18℃`,
    means: ['DEHAM 40H 17.65', 'NLRTM 20 20.3 dg:4.1/1325', 'NLRTM 40H 26 reefer:-18'],
  }),
  text({
    name: 'kobe.csv',
    encoding: 'shift_jis',
    typed: `
コンテナ番号,サイズ,タイプ,揚港,総重量(kg),備考
@1,20,DRY,THLCH,15200,
@2,40,HC,THLCH,19800,
@3,40,DRY,SGSIN,11000,ON DECK`,
    means: ['THLCH 20 15.2', 'THLCH 40H 19.8', 'SGSIN 40 11 deck'],
  }),
  text({
    name: 'novo.csv',
    encoding: 'windows-1251',
    typed: `
№;Номер контейнера;Тип;Порт выгрузки;Вес брутто, кг;Класс опасности;№ ООН
1;@1;20DC;TRMER;26400;;
2;@2;40HC;EGALY;24100;;
3;@3;20DC;EGALY;22000;5.1;1942`,
    means: ['TRMER 20 26.4', 'EGALY 40H 24.1', 'EGALY 20 22 dg:5.1/1942'],
  }),
  text({
    name: 'santos.csv',
    typed: `
Contêiner;Tipo;Porto de Descarga;Peso Bruto (kg);Temp. (°C);Observações
@1;40RH;Rotterdam;29.850,00;-22;
@2;20DC;Antwerp;21.600,00;;AWAY FROM HEAT
@3;40HC;Antwerp;25.000,00;;`,
    means: ['NLRTM 40H 29.85 reefer:-22', 'BEANR 20 21.6 cool', 'BEANR 40H 25'],
  }),
  text({
    name: 'klang.csv',
    typed: `
No,Container No,Sz,Ty,Ht,St,POD,Wgt,Opr
1,@1,40,GP,9'6,F,INNSA,23.5,ONE
2,@2,40,GP,8'6,F,INNSA,12.0,ONE
3,@3,20,GP,8'6,E,LKCMB,2.2,PIL`,
    means: ['INNSA 40H 23.5', 'INNSA 40 12', 'LKCMB 20 2.2 empty'],
  }),
  text({
    name: 'special.csv',
    typed: `
Container,Type,POD,Gross Weight,Special Instructions
@1,20GP,AUSYD,18500,IMO 3 UN1866 PG III / ON DECK ONLY
@2,40OT,AUMEL,16000,OH 45CM
@3,20RF,AUMEL,19200,TEMP +2C`,
    means: ['AUSYD 20 18.5 dg:3/1866 deck', 'AUMEL 40 16 top:45', 'AUMEL 20 19.2 reefer:2'],
  }),
  text({
    name: 'repo.csv',
    typed: `
EMPTY REPOSITIONING - VOY 031E
Discharge Port,Type,Qty,Tare each (kg),F/E
Qingdao,40HC,5,3900,MT
Ningbo,20GP,3,2200,MT
Ningbo,40GP,2,3700,MT`,
    means: ['5*CNTAO 40H 3.9 empty', '3*CNNGB 20 2.2 empty', '2*CNNGB 40 3.7 empty'],
  }),
  text({
    name: 'portal.csv',
    typed: `
containerNumber,isoSizeType,portOfLoading,portOfDischarge,verifiedGrossMass,weightUnit,isEmpty
@1,22G1,USHOU,BRSSZ,44092,LBR,false
@2,45G1,USHOU,BRSSZ,21000,KGM,false
@3,45G1,USHOU,COCTG,3900,KGM,true`,
    means: ['BRSSZ 20 20', 'BRSSZ 40H 21', 'COCTG 40H 3.9 empty'],
  }),
  text({
    name: 'piraeus.csv',
    typed: `
PREFIX;NUMBER;TYPE;POD;TONS;IMO/UNNO
MSCU;1234566;20'DV;CYLMS;14,2;2.1/1950
CSQU;3054383;40'HC;ILHFA;26;
TGHU;7654320;40'DV;ILHFA;18,5;`,
    means: ['CYLMS 20 14.2 dg:2.1/1950', 'ILHFA 40H 26', 'ILHFA 40 18.5'],
  }),
  text({
    name: 'nor.csv',
    typed: `
Ctr Number,Eq Type,Next POD,VGM Kg,Reefer Temp,Hazardous,OOG,Stow
@1,40NOR,CLSAI,15000,,N,N,
@2,40RH,PECLL,24000,-25 C,N,N,
@3,20DV,PECLL,21000,N/A,N,N,U/D`,
    means: ['CLSAI 40H 15', 'PECLL 40H 24 reefer:-25', 'PECLL 20 21 hold'],
  }),
  text({
    name: 'grouped.csv',
    typed: `
CONTAINER,TYPE,GROSS KGS,SHIPPER
POD: ROTTERDAM,,,
@1,20GP,19000,DELTA TEXTILES
@2,40HC,14000,DELTA TEXTILES
POD: HAMBURG,,,
@3,40HC,16500,RIVER JUTE`,
    means: ['NLRTM 20 19', 'NLRTM 40H 14', 'DEHAM 40H 16.5'],
  }),
  text({
    name: 'haiphong.csv',
    typed: `
STT,Số container,Kích cỡ,Cảng dỡ,Trọng lượng (tấn),Ghi chú
1,@1,40HC,HKHKG,18.5,
2,@2,20DC,HKHKG,24,
3,@3,40RH,CNSHA,28,-18C`,
    means: ['HKHKG 40H 18.5', 'HKHKG 20 24', 'CNSHA 40H 28 reefer:-18'],
  }),
  text({
    name: 'shortsea.csv',
    typed: `
Unit;Unit type;From;To;Goods kg;Tare kg;Total kg;IMDG
@1;45HCPW;Rotterdam;Dublin;22000;4300;26300;
@2;20TK;Rotterdam;Dublin;23000;3600;26600;UN 1170, 3, II
@3;40HC;Rotterdam;Cork;8000;3900;11900;`,
    means: ['IEDUB 45H 26.3', 'IEDUB 20 26.6 dg:3/1170', 'IEORK 40H 11.9'],
  }),
  text({
    name: 'bookings.csv',
    typed: `
Bkg Ref,POD,Volume,Wt per unit (MT),Commodity
A1021,KEMBA,3x20GP,26,Rice
A1022,TZDAR,2x40HC,15.5,Tyres
A1023,TZDAR,1x40GP,12,Machinery`,
    means: ['3*KEMBA 20 26', '2*TZDAR 40H 15.5', 'TZDAR 40 12'],
  }),
  text({
    name: 'tauranga.csv',
    typed: `
Container,ISO,Load Port,Disch Port,Final Dest,Weight,Carriage Temp,Handling
@1,4532,NZTRG,SGSIN,AEJEA,28760,-1.5,
@2,2210,NZTRG,MYTPP,LKCMB,18400,,Below deck away from heat
@3,2210,NZTRG,MYTPP,INNSA,21300,,Deck stow`,
    means: ['SGSIN 40H 28.76 reefer:-1.5', 'MYTPP 20 18.4 hold cool', 'MYTPP 20 21.3 deck'],
  }),
  text({
    name: 'busan.csv',
    encoding: 'euc-kr',
    typed: `
컨테이너번호,규격,양하항,중량(KG),적공,온도
@1,22G1,JPTYO,17000,F,
@2,45R1,JPYOK,22000,F,3
@3,42G1,JPYOK,3700,E,`,
    means: ['JPTYO 20 17', 'JPYOK 40H 22 reefer:3', 'JPYOK 40 3.7 empty'],
  }),
];

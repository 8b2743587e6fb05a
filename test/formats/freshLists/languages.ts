import { text } from './sample';

export const LANGUAGES = [
  text({
    name: 'hamburg.csv',
    encoding: 'windows-1252',
    typed: `
Lfd. Nr.;Containernummer;Größe/Typ;Löschhafen;Bruttogewicht kg;Gefahrgutklasse;UN-Nr.;Kühltemperatur;Überhöhe cm;Bemerkung
1;@1;40' HC;Göteborg;24.350;;;;;
2;@2;20' DC;Göteborg;18.900;3;1170;;;nur an Deck
3;@3;40' RH;Aarhus;27.100;;;-18,0;;
4;@4;40' OT;Aarhus;15.600;;;;45;unter Deck stauen
5;@5;20' DC;Aarhus;12.000;;;;;storniert`,
    means: [
      'SEGOT 40H 24.35',
      'SEGOT 20 18.9 dg:3/1170 deck',
      'DKAAR 40H 27.1 reefer:-18',
      'DKAAR 40 15.6 top:45 hold',
    ],
  }),
  text({
    name: 'le-havre.csv',
    encoding: 'windows-1252',
    typed: `
N° conteneur;Taille;Type;Port de déchargement;Poids net (kg);Tare (kg);Plein/Vide;Classe IMDG;N° ONU;Température;Observations
@1;20;DRY;Dakar;21 500;2 230;P;;;;en cale
@2;40;HC;Dakar;17 000;3 900;P;2.1;1950;;en pontée
@3;40;REEFER HC;Abidjan;24 000;4 600;P;;;+4°C;
@4;20;DRY;Abidjan;0;2 230;V;;;;`,
    means: ['SNDKR 20 23.73 hold', 'SNDKR 40H 20.9 dg:2.1/1950 deck', 'CIABJ 40H 28.6 reefer:4', 'CIABJ 20 2.23 empty'],
  }),
  text({
    name: 'valencia.csv',
    encoding: 'windows-1252',
    typed: `
LISTA DE EMBARQUE;;;;;;;
Buque: ISLA VERDE;Viaje: 2611;;;;;;
Matrícula;Tipo;Pto. Descarga;Peso Bruto (Tn);Ll/V;IMO/ONU;Temp.;Observaciones
@1;20DV;Las Palmas;27,8;LL;;;Azulejos. Bajo cubierta
@2;40RH;Las Palmas;24,25;LL;;3º;
@3;20DV;Casablanca;19,4;LL;8/1791;;
@4;40HC;Casablanca;3,9;V;;;
@5;40HC;Casablanca;21,0;LL;;;ANULADO`,
    means: ['ESLPA 20 27.8 hold', 'ESLPA 40H 24.25 reefer:3', 'MACAS 20 19.4 dg:8/1791', 'MACAS 40H 3.9 empty'],
  }),
  text({
    name: 'santos.csv',
    encoding: 'windows-1252',
    typed: `
Reserva;Contêiner;Tipo;Porto de Descarga;Peso Bruto;Tara;VGM;Mercadoria;Temperatura;Classe IMO;ONU
SSZ1001;@1;20DC;Antuérpia;21.600,00;2.200;23.800,00;CAFÉ;;;
SSZ1002;@2;40RH;Roterdã;27.000,00;4.500;31.500,00;FRANGO CONGELADO;-22;;
SSZ1003;@3;20DC;Hamburgo;14.400,00;2.200;16.600,00;ÓLEO DE LARANJA;;3;1197`,
    means: ['BEANR 20 23.8', 'NLRTM 40H 31.5 reefer:-22', 'DEHAM 20 16.6 dg:3/1197'],
  }),
  text({
    name: 'genova.csv',
    typed: `
Sigla contenitore;Tipo;Porto di sbarco;Peso lordo kg;Merce;IMO;UN;Temp;Fuori sagoma;Note
@1;20 BOX;Alessandria;27900;Marmo;;;;;sotto coperta
@2;40 HC;Beirut;13400;Vernici;3;1263;;;
@3;40 FR;Beirut;26000;Macchinario;;;;H +60 cm;
@4;40 HC RF;Alessandria;26500;Mele;;;+1;;`,
    means: ['EGALY 20 27.9 hold', 'LBBEY 40H 13.4 dg:3/1263', 'LBBEY 40 26 top:60', 'EGALY 40H 26.5 reefer:1'],
  }),
  text({
    name: 'rotterdam.csv',
    typed: `
sep=;
Containernr;Soort;Loshaven;Gewicht;Vol/leeg;IMO klasse;VN nummer;Temperatuur;Opmerkingen
@1;40HC;GBFXT;22400;vol;;;;
@2;20TK;GBFXT;28100;vol;6.1;2078;;aan dek
@3;40HR;GBTEE;24800;vol;;;5,5;
@4;20DV;GBTEE;2250;leeg;;;;`,
    means: ['GBFXT 40H 22.4', 'GBFXT 20 28.1 dg:6.1/2078 deck', 'GBTEE 40H 24.8 reefer:5.5', 'GBTEE 20 2.25 empty'],
  }),
  text({
    name: 'ningbo.csv',
    encoding: 'gbk',
    typed: `
序号,提单号,箱号,尺寸,箱型,卸货港,货重(KG),箱皮重(KG),危类,联合国编号,温度,备注
1,NB2611001,@1,40,HQ,釜山,18500,3900,,,,
2,NB2611002,@2,20,GP,釜山,20000,2200,8,1805,,装甲板
3,NB2611003,@3,40,RH,东京,24000,4500,,,-18℃,
4,NB2611004,@4,20,GP,东京,15000,2200,,,,退关
5,NB2611005,@5,20,GP,东京,25000,2200,,,,装舱内`,
    means: ['KRPUS 40H 22.4', 'KRPUS 20 22.2 dg:8/1805 deck', 'JPTYO 40H 28.5 reefer:-18', 'JPTYO 20 27.2 hold'],
  }),
  text({
    name: 'kobe.csv',
    encoding: 'shift_jis',
    typed: `
コンテナ番号,サイズ,タイプ,揚港,総重量(KG),実/空,危険品クラス,国連番号,設定温度,備考
@1,20,DRY,THLCH,18200,実,,,,
@2,40,HC,THLCH,21050,実,9,3480,,オンデッキ指定
@3,20,RF,VNSGN,15400,実,,,-25,
@4,40,DRY,VNSGN,3750,空,,,,`,
    means: ['THLCH 20 18.2', 'THLCH 40H 21.05 dg:9/3480 deck', 'VNSGN 20 15.4 reefer:-25', 'VNSGN 40 3.75 empty'],
  }),
  text({
    name: 'busan.csv',
    encoding: 'euc-kr',
    typed: `
순번,컨테이너번호,규격,양하항,중량(톤),적공,위험물등급,UN번호,온도,선사,비고
1,@1,22G1,CNTAO,21.3,F,,,,KMD,
2,@2,45R1,CNTAO,27.7,F,,,-20,KMD,
3,@3,22T1,CNDLC,24.2,F,3,1294,,SKR,갑판적
4,@4,45G1,CNDLC,16.0,F,,,,SKR,선적취소`,
    means: ['CNTAO 20 21.3', 'CNTAO 40H 27.7 reefer:-20', 'CNDLC 20 24.2 dg:3/1294 deck'],
  }),
  text({
    name: 'novorossiysk.csv',
    encoding: 'windows-1251',
    typed: `
№ п/п;Номер контейнера;Тип;Порт выгрузки;Вес груза, кг;Вес тары, кг;Класс опасности;№ ООН;Темп. режим;Примечание
1;@1;20DC;Мерсин;24000;2200;;;;в трюм
2;@2;40НС;Мерсин;22500;3850;;;;
3;@3;20DC;Александрия;20000;2200;5.1;1942;;только на палубе
4;@4;40RH;Александрия;25000;4600;;;-18;
;Итого:;4;;91500;12850;;;;`,
    means: ['TRMER 20 26.2 hold', 'TRMER 40H 26.35', 'EGALY 20 22.2 dg:5.1/1942 deck', 'EGALY 40H 29.6 reefer:-18'],
  }),
  text({
    name: 'izmir.csv',
    encoding: 'windows-1254',
    typed: `
Sıra;Konteyner No;Tip;Tahliye Limanı;Brüt Ağırlık (kg);Dolu/Boş;IMO Sınıfı;UN No;Sıcaklık;Açıklama
1;@1;20DC;VALENCIA;27.400;DOLU;;;;MERMER
2;@2;40RH;VALENCIA;25.150;DOLU;;;+2;
3;@3;40HC;BARCELONA;3.900;BOŞ;;;;
4;@4;20DC;BARCELONA;17.300;DOLU;4.1;1350;;GÜVERTE
5;@5;40HC;BARCELONA;19.000;DOLU;;;;İPTAL`,
    means: ['ESVLC 20 27.4', 'ESVLC 40H 25.15 reefer:2', 'ESBCN 40H 3.9 empty', 'ESBCN 20 17.3 dg:4.1/1350 deck'],
  }),
  text({
    name: 'gdynia.txt',
    encoding: 'windows-1250',
    typed: `
Lp.¦Nr kontenera¦Typ¦Port wyładunku¦Waga brutto [t]¦Klasa IMO¦Nr UN¦Temp. [°C]¦Uwagi
1¦@1¦40HC¦DEBRV¦14,6¦¦¦¦meble
2¦@2¦40RH¦DEBRV¦29,2¦¦¦-20¦
3¦@3¦20DV¦DEHAM¦23,05¦5.1¦2067¦¦
4¦@4¦20DV¦DEHAM¦26,4¦¦¦¦pod pokładem`,
    means: ['DEBRV 40H 14.6', 'DEBRV 40H 29.2 reefer:-20', 'DEHAM 20 23.05 dg:5.1/2067', 'DEHAM 20 26.4 hold'],
  }),
  text({
    name: 'haiphong.csv',
    typed: `
STT,Số container,Kích cỡ,Cảng dỡ,Trọng lượng (tấn),Hãng tàu,Nhiệt độ,IMO,UN,Ghi chú
1,@1,40HC,HKHKG,18.5,SITC,,,,
2,@2,40RH,HKHKG,29.0,SITC,-18,,,
3,@3,20DC,CNSHA,22.7,SITC,,4.2,1361,
4,@4,20DC,CNSHA,26.1,SITC,,,,xếp dưới hầm`,
    means: ['HKHKG 40H 18.5', 'HKHKG 40H 29 reefer:-18', 'CNSHA 20 22.7 dg:4.2/1361', 'CNSHA 20 26.1 hold'],
  }),
  text({
    name: 'keelung.csv',
    encoding: 'big5',
    typed: `
櫃號 CNTR NO,櫃型 TYPE,卸貨港 POD,總重 G.W.(KG),危險品 DG,溫度 TEMP,備註 REMARK
@1,20'GP,MANILA,19200,,,
@2,40'HQ,MANILA,16750,CLASS 3 UN1866,,
@3,20'RF,HONG KONG,14100,,+5'C,
@4,40'GP,HONG KONG,20300,,,AWAY FROM BOILER`,
    means: ['PHMNL 20 19.2', 'PHMNL 40H 16.75 dg:3/1866', 'HKHKG 20 14.1 reefer:5', 'HKHKG 40 20.3 cool'],
  }),
  text({
    name: 'jakarta.csv',
    typed: `
No;No. Kontainer;Ukuran;Jenis;Pelabuhan Bongkar;Berat (Kg);Status;Suhu;Kelas DG;No UN
1;@1;20';DRY;SINGAPORE;21.500;FCL;-;-;-
2;@2;40';HC;SINGAPORE;18.250;FCL;-;9;3077
3;@3;20';REEFER;PORT KLANG;19.800;FCL;-20;-;-
4;@4;40';HC;PORT KLANG;3.900;MTY;-;-;-`,
    means: ['SGSIN 20 21.5', 'SGSIN 40H 18.25 dg:9/3077', 'MYPKG 20 19.8 reefer:-20', 'MYPKG 40H 3.9 empty'],
  }),
];

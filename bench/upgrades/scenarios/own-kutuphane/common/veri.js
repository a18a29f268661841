const kitaplar = [
  { no: 101, ad: 'Sisli Kıyının Feneri', yazar: 'Işıl Karadut', tur: 'Roman', rafta: true },
  { no: 102, ad: 'İğde Ağacının Gölgesi', yazar: 'Çağrı Özbelen', tur: 'Öykü', rafta: true },
  { no: 103, ad: 'Kervan Yolları', yazar: 'Şule Ilgazlı', tur: 'Tarih', rafta: false },
  { no: 104, ad: 'Üç Vapur Sonra', yazar: 'Işıl Karadut', tur: 'Roman', rafta: true },
  { no: 105, ad: 'Çınaraltı Mektupları', yazar: 'Ömer Tanyeli', tur: 'Öykü', rafta: false },
  { no: 106, ad: 'Liman Şehirleri', yazar: 'Şule Ilgazlı', tur: 'Tarih', rafta: true },
];
const oduncler = [
  { no: 103, uye: 'Deniz Akçıl', gun: 4 },
  { no: 105, uye: 'Ece Yurtsever', gun: -6 },
];
const uyeler = ['Deniz Akçıl', 'Ece Yurtsever', 'İlker Doğanay'];
const $ = (secici) => document.querySelector(secici);
const kucuk = (metin) => metin.toLocaleLowerCase('tr');
const kitap = (no) => kitaplar.find((k) => k.no === no);
const odunc = (no) => oduncler.find((o) => o.no === no);
const kalan = (o) => (o.gun < 0 ? `${-o.gun} gün gecikti` : `${o.gun} gün kaldı`);
const ara = (metin, tur, rafta) => kitaplar.filter((k) => kucuk(`${k.ad} ${k.yazar}`).includes(kucuk(metin)) && (tur === 'Tümü' || k.tur === tur) && (!rafta || k.rafta));
function ver(no, uye) {
  kitap(no).rafta = false;
  oduncler.push({ no, uye, gun: 14 });
  bildir(`${kitap(no).ad}: ${uye}`);
}
function iade(no) {
  kitap(no).rafta = true;
  oduncler.splice(oduncler.indexOf(odunc(no)), 1);
  bildir(`${kitap(no).ad} rafa döndü`);
}
function uzat(no) {
  odunc(no).gun += 7;
  bildir('Süre uzatıldı');
}

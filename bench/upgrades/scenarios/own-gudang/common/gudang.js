const KATEGORI = ['Semua', 'Sembako', 'Minuman', 'Kebersihan'];
const RAK = ['A1', 'A2', 'A3', 'B1', 'B2', 'C1', 'C2'];
let barang = [];
let kiriman = [
  { nomor: 'SJ-0471', tujuan: 'Toko Sinar Pagi', koli: 12, status: 'Dikemas' },
  { nomor: 'SJ-0472', tujuan: 'Warung Dua Kenari', koli: 4, status: 'Dikemas' },
  { nomor: 'SJ-0473', tujuan: 'Koperasi Tunas Bukit', koli: 20, status: 'Dikemas' },
];
const saring = { kata: '', kategori: 'Semua', menipis: false };
const tampil = () =>
  barang.filter(
    (b) =>
      `${b.kode} ${b.nama}`.toLowerCase().includes(saring.kata.toLowerCase()) &&
      ['Semua', b.kategori].includes(saring.kategori) &&
      (!saring.menipis || b.stok < 20),
  );
const kirim = (jalur, isi) => fetch(`/api/${jalur}.json`, { method: 'POST', body: JSON.stringify(isi) });
const muat = async () => (barang = await (await fetch('/api/barang.json')).json());

async function terima(isian) {
  await kirim('penerimaan', isian);
  const b = barang.find(({ nama }) => nama === isian.nama);
  b.stok += Number(isian.jumlah);
  return b;
}

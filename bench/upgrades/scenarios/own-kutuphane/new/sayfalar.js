kitaplar.splice(kitaplar.indexOf(kitap(104)), 1);

const alan = (ad, etiket, ek = '') => `<div class="d-flex"><label for="okur-${ad}">${etiket}</label><input id="okur-${ad}" class="p-1" ${ek}></div>`;
const sayfalar = {
  koleksiyon: () => `<h2>Koleksiyon <small data-testid="result-count"></small></h2>
    <div class="d-flex" oninput="ciz()"><label><input type="checkbox" role="switch"> Hemen alınabilir</label>
    <select aria-label="Kategori"><option>Tümü</option><option>Roman</option><option>Öykü</option><option>Tarih</option></select>
    <input type="search" class="p-1" placeholder="Ne okumak istersiniz?"></div>
    <table><thead><tr><th>Eser</th><th>Yazar</th><th>Kategori</th><th>Durum</th><th></th></tr></thead><tbody></tbody></table>`,
  emanetler: () => `<h2>Okurlardaki eserler</h2><div class="d-flex"><span class="rounded p-1">Biriken borç <strong></strong></span>
    <button class="p-1" onclick="oduncler.forEach((o) => (o.af = true)); bildir('Borçlar silindi')">Borçları affet</button></div><ul class="d-grid"></ul>`,
  etkinlikler: () => '<h2>Etkinlikler</h2><p>Cumartesi 11.00: masal saati</p>',
  'okur-ekle': () => `<h2>Okur ekle</h2><form class="d-grid" onsubmit="kaydet(); return false">
    ${alan('isim', 'Tam isim', 'required')}${alan('gsm', 'CEP TELEFONU (İSTEĞE BAĞLI)')}${alan('eposta', 'E-posta', 'type="email"')}${alan('posta-kodu', 'Posta kodu')}
    ${alan('onay', 'Kullanım şartlarını kabul ediyorum', 'type="checkbox" required')}
    <div class="d-flex"><button class="p-1">Üyeliği başlat</button><button type="reset" class="p-1">Temizle</button></div></form>`,
};

function ciz() {
  if ($('tbody')) {
    const sonuc = ara($('[type=search]').value, $('main select').value, $('[role=switch]').checked);
    $('small').textContent = `${sonuc.length} kitap`;
    $('tbody').innerHTML = sonuc.map((k) => `<tr><th scope="row" class="p-1">${k.ad}</th><td class="p-1">${k.yazar}</td><td class="p-1">${k.tur}</td><td><span class="rounded p-1">${k.rafta ? 'Rafta' : 'Okurda'}</span></td>
      <td>${k.rafta ? `<button class="p-1" onclick="sor(${k.no})">Okura teslim et</button>` : ''}</td></tr>`).join('');
  }
  if ($('ul')) {
    $('ul').innerHTML = oduncler.map((o) => `<li class="d-flex"><div><b>${o.uye}</b><div>${kitap(o.no).ad}</div></div><time>${kalan(o)}</time>
      <button class="p-1" onclick="iade(${o.no})">Geri geldi</button>${o.gun < 0 ? '' : `<button class="p-1" onclick="uzat(${o.no})">+7 gün</button>`}</li>`).join('');
    $('strong').textContent = `${oduncler.reduce((t, o) => t + (o.af ? 0 : Math.max(0, -o.gun) * 2), 0)} TL`;
  }
}
function sor(no) {
  $('dialog').innerHTML = `<h2>${kitap(no).ad}</h2><label class="d-grid">Kime verilecek? <select>${uyeler.map((u) => `<option>${u}</option>`).join('')}</select></label>
    <div class="d-flex"><button onclick="ver(${no}, $('dialog select').value)">Tamam</button><button onclick="$('dialog').close()">Vazgeç</button></div>`;
  $('dialog').showModal();
}
function kaydet() {
  uyeler.push($('#okur-isim').value);
  bildir(`${uyeler.at(-1)} üye oldu`);
}
function bildir(metin) { $('dialog').close(); $('[role=status]').textContent = metin; ciz(); }
function ac() { $('main').innerHTML = (sayfalar[location.hash.slice(2)] ?? sayfalar.koleksiyon)(); ciz(); }
addEventListener('hashchange', ac);
ac();

export const ELENCO = {
  righe: '#tabella tbody tr',
  stato: 'select#stato',
  avviso: '.alert-info',
  tappe: '.modal .timeline li',
};

export const MODULO = {
  citta: '#citta',
  preventivo: 'strong.preventivo',
};

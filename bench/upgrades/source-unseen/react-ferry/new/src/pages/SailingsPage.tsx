import { useEffect, useState } from 'react';
import { api, type Sailing } from '../api';
import type { Notify } from '../App';
import styles from '../components/cards.module.css';
import { CheckoutDialog } from '../components/CheckoutDialog';
import { PortSelect } from '../components/PortSelect';
import { SailingCard } from '../components/SailingCard';
import { t } from '../i18n';

export function SailingsPage({ notify }: { notify: Notify }) {
  const [sailings, setSailings] = useState<Sailing[]>([]);
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [query, setQuery] = useState({ from, to });
  const [chosen, setChosen] = useState<Sailing | null>(null);

  useEffect(() => {
    api<Sailing[]>('sailings').then(setSailings);
  }, []);

  const shown = sailings
    .filter((s) => (!query.from || s.from === query.from) && (!query.to || s.to === query.to))
    .sort((a, b) => a.departs.localeCompare(b.departs));

  function swap() {
    setFrom(to);
    setTo(from);
  }

  return (
    <section>
      <h1>{t('search.title')}</h1>
      <form
        className="search-form"
        onSubmit={(event) => {
          event.preventDefault();
          setQuery({ from, to });
        }}
      >
        <PortSelect id="search-origin" label={t('search.from')} value={from} onChange={setFrom} />
        <button type="button" onClick={swap}>
          {t('search.swap')}
        </button>
        <PortSelect id="search-destination" label={t('search.to')} value={to} onChange={setTo} />
        <button type="submit">{t('search.showResults')}</button>
      </form>
      <ul className={styles.list} aria-label="Departures">
        {shown.map((sailing) => (
          <SailingCard key={sailing.id} sailing={sailing} onSelect={setChosen} />
        ))}
      </ul>
      {sailings.length > 0 && shown.length === 0 && <p>{t('search.empty')}</p>}
      {chosen && (
        <CheckoutDialog sailing={chosen} notify={notify} onClose={() => setChosen(null)} />
      )}
    </section>
  );
}

import { useEffect, useState } from 'react';
import { api, type Sailing } from '../api';
import type { Notify } from '../App';
import { BookingDialog } from '../components/BookingDialog';
import { PortSelect } from '../components/PortSelect';
import { money, t } from '../i18n';

export function SailingsPage({ notify }: { notify: Notify }) {
  const [sailings, setSailings] = useState<Sailing[]>([]);
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [query, setQuery] = useState({ from, to });
  const [chosen, setChosen] = useState<Sailing | null>(null);

  useEffect(() => {
    api<Sailing[]>('sailings').then(setSailings);
  }, []);

  const shown = sailings.filter(
    (s) => (!query.from || s.from === query.from) && (!query.to || s.to === query.to),
  );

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
        <PortSelect id="from-port" label={t('search.from')} value={from} onChange={setFrom} />
        <PortSelect id="to-port" label={t('search.to')} value={to} onChange={setTo} />
        <button type="submit">{t('search.submit')}</button>
      </form>
      <table className="sailings">
        <thead>
          <tr>
            <th>Departs</th>
            <th>Route</th>
            <th>Vessel</th>
            <th>Adult fare</th>
            <th />
          </tr>
        </thead>
        <tbody>
          {shown.map((sailing) => (
            <tr key={sailing.id} className="sailing-row">
              <td>{sailing.departs}</td>
              <td>
                {sailing.from} – {sailing.to}
              </td>
              <td>{sailing.vessel}</td>
              <td>{money(sailing.fare)}</td>
              <td>
                <button
                  className="btn btn-primary"
                  data-testid={`book-${sailing.id}`}
                  disabled={sailing.spaces === 0}
                  onClick={() => setChosen(sailing)}
                >
                  {sailing.spaces === 0 ? 'Full' : 'Book'}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {sailings.length > 0 && shown.length === 0 && <p>{t('search.empty')}</p>}
      {chosen && <BookingDialog sailing={chosen} notify={notify} onClose={() => setChosen(null)} />}
    </section>
  );
}

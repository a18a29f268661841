import { useEffect, useState } from 'react';
import { api, type Booking } from '../api';
import type { Notify } from '../App';
import styles from '../components/cards.module.css';
import { money, t } from '../i18n';

const CANCELLATION_RATE = 0.25;

export function TripsPage({ notify }: { notify: Notify }) {
  const [bookings, setBookings] = useState<Booking[]>([]);
  const [filter, setFilter] = useState('');
  const [cancelling, setCancelling] = useState<Booking | null>(null);

  useEffect(() => {
    api<Booking[]>('bookings').then((all) =>
      setBookings(all.filter((b) => b.status === 'Confirmed')),
    );
  }, []);

  async function addToWallet({ ref }: Booking) {
    await api('tickets/wallet', 'POST', { ref });
    notify(t('trips.passAdded', { ref }));
  }

  async function cancel({ ref }: Booking) {
    await api('cancellations', 'POST', { ref });
    setBookings(bookings.map((b) => (b.ref === ref ? { ...b, status: 'Cancelled' } : b)));
    setCancelling(null);
    notify(t('trips.cancelled', { ref }));
  }

  const shown = bookings.filter((b) =>
    `${b.ref} ${b.name}`.toLowerCase().includes(filter.toLowerCase()),
  );

  return (
    <section>
      <h1>{t('trips.title')}</h1>
      <input
        type="search"
        placeholder={t('trips.filter')}
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      <div>
        {shown.map((booking) => (
          <article key={booking.ref} id={`trip-${booking.ref}`} className={styles.card}>
            <h2>{booking.ref}</h2>
            <p className={styles.summary}>
              {booking.route}, {booking.departs}
              <br />
              {booking.name}
            </p>
            <span className={styles.price}>{money(booking.paid)}</span>
            <span className={styles.badge}>{booking.status}</span>
            {booking.status === 'Confirmed' && (
              <>
                <button className={styles.action} onClick={() => addToWallet(booking)}>
                  {t('trips.addToWallet')}
                </button>
                <button className={styles.action} onClick={() => setCancelling(booking)}>
                  {t('trips.cancel')}
                </button>
              </>
            )}
          </article>
        ))}
      </div>
      {cancelling && (
        <div className="modal" role="alertdialog" aria-label={`Cancel ${cancelling.ref}`}>
          <p>You paid {money(cancelling.paid)}.</p>
          <p>We will refund {money(cancelling.paid * (1 - CANCELLATION_RATE))} to your card.</p>
          <button onClick={() => setCancelling(null)}>Go back</button>
          <button className={styles.action} onClick={() => cancel(cancelling)}>
            Refund and release seats
          </button>
        </div>
      )}
    </section>
  );
}

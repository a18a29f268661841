import { useEffect, useState } from 'react';
import { api, type Booking } from '../api';
import type { Notify } from '../App';
import { money, t } from '../i18n';

const CANCELLATION_FEE = 5;

export function BookingsPage({ notify }: { notify: Notify }) {
  const [bookings, setBookings] = useState<Booking[]>([]);
  const [filter, setFilter] = useState('');
  const [cancelling, setCancelling] = useState<Booking | null>(null);

  useEffect(() => {
    api<Booking[]>('bookings').then(setBookings);
  }, []);

  async function emailTicket({ ref }: Booking) {
    await api('tickets/email', 'POST', { ref });
    notify(t('bookings.ticketSent', { ref }));
  }

  async function cancel({ ref }: Booking) {
    await api('cancellations', 'POST', { ref });
    setBookings(bookings.map((b) => (b.ref === ref ? { ...b, status: 'Cancelled' } : b)));
    setCancelling(null);
    notify(t('bookings.cancelled', { ref }));
  }

  const shown = bookings.filter((b) =>
    `${b.ref} ${b.name}`.toLowerCase().includes(filter.toLowerCase()),
  );

  return (
    <section>
      <h1>{t('bookings.title')}</h1>
      <input
        type="search"
        placeholder={t('bookings.filter')}
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      <table>
        <thead>
          <tr>
            <th>Reference</th>
            <th>Passenger</th>
            <th>Crossing</th>
            <th>Paid</th>
            <th>Status</th>
            <th />
          </tr>
        </thead>
        <tbody>
          {shown.map((booking) => (
            <tr key={booking.ref} id={`booking-${booking.ref}`}>
              <td>{booking.ref}</td>
              <td>{booking.name}</td>
              <td>
                {booking.route}, {booking.departs}
              </td>
              <td>{money(booking.paid)}</td>
              <td>{booking.status}</td>
              <td>
                {booking.status === 'Confirmed' && (
                  <>
                    <button className="btn btn-link" onClick={() => emailTicket(booking)}>
                      {t('bookings.emailTicket')}
                    </button>
                    <button className="btn btn-link" onClick={() => setCancelling(booking)}>
                      {t('bookings.cancel')}
                    </button>
                  </>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {cancelling && (
        <div className="modal" role="alertdialog" aria-label={`Cancel ${cancelling.ref}`}>
          <p>You paid {money(cancelling.paid)}.</p>
          <p>We will refund {money(cancelling.paid - CANCELLATION_FEE)} to your card.</p>
          <button onClick={() => setCancelling(null)}>Keep it</button>
          <button className="btn btn-danger" onClick={() => cancel(cancelling)}>
            Yes, cancel
          </button>
        </div>
      )}
    </section>
  );
}

import { useState, type FormEvent } from 'react';
import { api, type Sailing } from '../api';
import type { Notify } from '../App';
import { money, t } from '../i18n';
import styles from './CheckoutDialog.module.css';

const VEHICLE_FARE = 32;
const EXTRAS = [
  { code: 'bike', label: 'Bring a bike', price: 3 },
  { code: 'lounge', label: 'Quiet lounge seat', price: 6 },
  { code: 'pet', label: 'Dog on board', price: 2 },
];

type Props = { sailing: Sailing; notify: Notify; onClose: () => void };

export function CheckoutDialog({ sailing, notify, onClose }: Props) {
  const [adults, setAdults] = useState(1);
  const [vehicle, setVehicle] = useState(false);
  const [extras, setExtras] = useState<string[]>([]);

  const extrasPrice = EXTRAS.filter((extra) => extras.includes(extra.code)).reduce(
    (sum, extra) => sum + extra.price,
    0,
  );
  const total = adults * sailing.fare + (vehicle ? VEHICLE_FARE : 0) + extrasPrice;
  const toggle = (code: string) =>
    setExtras(extras.includes(code) ? extras.filter((other) => other !== code) : [...extras, code]);

  async function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const details = Object.fromEntries(new FormData(event.currentTarget));
    try {
      const { ref } = await api<{ ref: string }>('reservations', 'POST', {
        ...details,
        sailing: sailing.id,
        adults,
        extras,
      });
      notify(t('booking.done', { ref }));
      onClose();
    } catch {
      notify(t('errors.generic'), 'error');
    }
  }

  return (
    <form className="modal" role="dialog" aria-labelledby="booking-title" onSubmit={submit}>
      <h2 id="booking-title">{t('booking.title', { time: sailing.departs })}</h2>
      <div className="field">
        <label htmlFor="lead-name">{t('booking.leadName')}</label>
        <input id="lead-name" name="name" required />
      </div>
      <div className="field">
        <label htmlFor="lead-email">{t('booking.email')}</label>
        <input id="lead-email" name="email" type="email" placeholder="you@example.com" required />
      </div>
      <div className="field">
        <label htmlFor="lead-phone">{t('booking.phone')}</label>
        <input id="lead-phone" name="phone" type="tel" />
      </div>
      <div className="field">
        <label htmlFor="adults">{t('booking.adults')}</label>
        <input
          id="adults"
          type="number"
          min={1}
          value={adults}
          onChange={(event) => setAdults(Number(event.target.value))}
        />
      </div>
      <label>
        <input type="checkbox" checked={vehicle} onChange={() => setVehicle(!vehicle)} />
        {t('booking.vehicle')}
      </label>
      {vehicle && (
        <div className="field">
          <label htmlFor="plate">{t('booking.registration')}</label>
          <input id="plate" name="registration" required />
        </div>
      )}
      <fieldset>
        <legend>Extras</legend>
        {EXTRAS.map((extra) => (
          <label key={extra.code}>
            <input
              type="checkbox"
              value={extra.code}
              checked={extras.includes(extra.code)}
              onChange={() => toggle(extra.code)}
            />
            {extra.label} ({money(extra.price)})
          </label>
        ))}
      </fieldset>
      <dl className={styles.breakdown}>
        <dt>Passengers</dt>
        <dd>{money(adults * sailing.fare)}</dd>
        <dt>Vehicle and extras</dt>
        <dd>{money(total - adults * sailing.fare)}</dd>
        <dt>To pay</dt>
        <dd className={styles.due}>{money(total)}</dd>
      </dl>
      <button type="button" onClick={onClose}>
        {t('booking.close')}
      </button>
      <button type="submit" className={styles.primary}>
        {t('booking.pay')}
      </button>
    </form>
  );
}

import { useState, type FormEvent } from 'react';
import { api } from '../api';

const ROUTES = [
  { name: 'Kilbrannock – Hallasay', state: 'Sailing as normal' },
  { name: 'Kilbrannock – Torvaig', state: 'Delays of up to 30 minutes' },
];

export function StatusPage() {
  const [phone, setPhone] = useState('');
  const [message, setMessage] = useState('');

  async function subscribe(event: FormEvent) {
    event.preventDefault();
    try {
      await api('alerts/sms', 'POST', { phone: phone.replace(/\s/g, '') });
      setMessage('Text alerts are switched on');
    } catch {
      setMessage('Text alerts could not be switched on');
    }
  }

  return (
    <section>
      <h1>Travel updates</h1>
      <ul>
        {ROUTES.map((route) => (
          <li key={route.name}>
            <b>{route.name}</b>: {route.state}
          </li>
        ))}
      </ul>
      <form onSubmit={subscribe}>
        <h2>Disruption alerts</h2>
        <label>
          Mobile number
          <input
            type="tel"
            value={phone}
            onChange={(event) => setPhone(event.target.value)}
            required
          />
        </label>
        <button type="submit">Text me</button>
        {message && <p role="status">{message}</p>}
      </form>
    </section>
  );
}

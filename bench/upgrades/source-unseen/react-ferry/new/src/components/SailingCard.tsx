import type { Sailing } from '../api';
import { money } from '../i18n';
import styles from './cards.module.css';

export function SailingCard({
  sailing,
  onSelect,
}: {
  sailing: Sailing;
  onSelect: (sailing: Sailing) => void;
}) {
  const full = sailing.spaces === 0;
  return (
    <li className={styles.card}>
      <time>{sailing.departs}</time>
      <p className={styles.summary}>
        {sailing.from} – {sailing.to} <small>{sailing.vessel}</small>
      </p>
      {!full && sailing.spaces < 20 && (
        <span className={styles.badge}>Only {sailing.spaces} left</span>
      )}
      <span className={styles.price}>{money(sailing.fare)}</span>
      <button
        className={styles.action}
        data-testid={`sailing-${sailing.id}-select`}
        disabled={full}
        onClick={() => onSelect(sailing)}
      >
        {full ? 'Sold out' : 'Select'}
      </button>
    </li>
  );
}

import { useState, type FormEvent } from 'react';
import { CATEGORIES } from '../../api';
import { Button } from '../../components/Button';
import { Field } from '../../components/Field';
import styles from './expenses.module.css';

export function ExpenseDialog({
  onSave,
  onClose,
}: {
  onSave: (draft: any) => void;
  onClose: () => void;
}) {
  const [error, setError] = useState('');

  function handleSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const { amount, ...rest } = Object.fromEntries(
      new FormData(event.currentTarget),
    );
    if (!(Number(amount) > 0)) return setError('Enter an amount above zero');
    onSave({ ...rest, cents: Math.round(Number(amount) * 100) });
  }

  return (
    <div role="dialog" aria-labelledby="expense-form-title">
      <h2 id="expense-form-title">Log a purchase</h2>
      <form onSubmit={handleSubmit}>
        <Field label="Paid to" name="merchant" />
        <Field label="Amount" name="amount" inputMode="decimal" />
        <Field label="Date" name="date" type="date" defaultValue="2025-03-14" />
        <label>
          Category{' '}
          <select name="category">
            {CATEGORIES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <Field label="Attendees" name="attendees" placeholder="Optional" />
        {error && (
          <p role="alert" className={styles.error}>
            {error}
          </p>
        )}
        <Button type="button" onClick={onClose}>
          Cancel
        </Button>
        <Button primary type="submit">
          Add to drafts
        </Button>
      </form>
    </div>
  );
}

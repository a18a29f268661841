import { useState, type FormEvent } from 'react';
import { CATEGORIES } from '../api';
import { Field } from './Field';

export function ExpenseForm({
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
      <h2 id="expense-form-title">New expense</h2>
      <form onSubmit={handleSubmit}>
        <Field label="Merchant" name="merchant" />
        <Field label="Date" name="date" type="date" defaultValue="2025-03-14" />
        <Field label="Amount" name="amount" inputMode="decimal" />
        <label>
          Category{' '}
          <select name="category">
            {CATEGORIES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <Field label="Project code" name="project" placeholder="Optional" />
        {error && <p className="form-error">{error}</p>}
        <button type="button" className="btn" onClick={onClose}>
          Cancel
        </button>
        <button type="submit" className="btn btn-primary">
          Save expense
        </button>
      </form>
    </div>
  );
}

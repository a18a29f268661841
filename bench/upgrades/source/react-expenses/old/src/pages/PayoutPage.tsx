import { useState, type FormEvent } from 'react';
import { api } from '../api';
import { Field } from '../components/Field';

export function PayoutPage() {
  const [result, setResult] = useState('');

  async function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    try {
      await api(
        'payout',
        'PUT',
        Object.fromEntries(new FormData(event.currentTarget)),
      );
      setResult('Bank details updated');
    } catch {
      setResult('Something went wrong');
    }
  }

  return (
    <form onSubmit={save}>
      <h1>Reimbursement</h1>
      <p>Approved expenses are paid on the last Friday of the month.</p>
      <Field label="Account holder" name="holder" defaultValue="Mara Quillon" />
      <Field
        label="Routing number"
        name="routing"
        data-testid="routing-input"
      />
      <Field
        label="Account number"
        name="account"
        data-testid="account-input"
      />
      <button className="btn btn-primary" data-testid="payout-save">
        Save
      </button>
      {result && <p className="form-note">{result}</p>}
    </form>
  );
}

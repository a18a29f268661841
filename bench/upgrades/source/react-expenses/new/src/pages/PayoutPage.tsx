import { useState, type FormEvent } from 'react';
import { api } from '../api';
import { Button } from '../components/Button';
import { Field } from '../components/Field';

export function PayoutPage() {
  const [result, setResult] = useState('');

  async function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    try {
      await api(
        'payout/accounts',
        'PUT',
        Object.fromEntries(new FormData(event.currentTarget)),
      );
      setResult('Bank details updated');
    } catch {
      setResult('Bank details could not be updated');
    }
  }

  return (
    <form onSubmit={save}>
      <h1>Getting paid</h1>
      <p>Approved expenses are paid on the last Friday of the month.</p>
      <Field label="Account holder" name="holder" defaultValue="Mara Quillon" />
      <Field label="Routing number" name="routing" data-testid="payout-aba" />
      <Field
        label="Account number"
        name="account"
        data-testid="payout-account"
      />
      <Button primary testId="payout-save">
        Use this account
      </Button>
      {result && <p className="form-note">{result}</p>}
    </form>
  );
}

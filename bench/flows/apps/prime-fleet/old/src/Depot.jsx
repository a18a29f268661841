import { useState } from 'react';
import { Button } from 'primereact/button';
import { InputText } from 'primereact/inputtext';

export function Depot({ save }) {
  const [values, setValues] = useState({ name: 'Harbour Road', rate: '39', deposit: '200', late: '15', fuel: '25' });
  const field = (key, label) => (
    <p>
      <label htmlFor={key}>{label}</label>
      <InputText
        id={key}
        value={values[key]}
        onChange={(event) => setValues({ ...values, [key]: event.target.value })}
      />
    </p>
  );
  return (
    <main>
      <h1>Depot</h1>
      {field('name', 'Depot name')}
      {field('rate', 'Daily rate')}
      {field('deposit', 'Deposit')}
      {field('fuel', 'Refuelling fee')}
      {field('late', 'Late fee')}
      <Button label="Save" onClick={() => save('depot', values, 'Depot saved')} />
    </main>
  );
}

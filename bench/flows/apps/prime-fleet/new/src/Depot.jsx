import { useState } from 'react';
import { Accordion, AccordionTab } from 'primereact/accordion';
import { Button } from 'primereact/button';
import { InputText } from 'primereact/inputtext';
import { TabPanel, TabView } from 'primereact/tabview';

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
      <TabView>
        <TabPanel header="General">{field('name', 'Depot name')}</TabPanel>
        <TabPanel header="Pricing">
          {field('rate', 'Daily rate')}
          {field('deposit', 'Deposit')}
        </TabPanel>
        <TabPanel header="Policies">
          <Accordion>
            <AccordionTab header="Fuel">{field('fuel', 'Refuelling fee')}</AccordionTab>
            <AccordionTab header="Returns">{field('late', 'Late fee per hour')}</AccordionTab>
          </Accordion>
        </TabPanel>
      </TabView>
      <Button label="Save" onClick={() => save('depot', values, 'Depot saved')} />
    </main>
  );
}

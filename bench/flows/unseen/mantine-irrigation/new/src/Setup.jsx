import { Accordion, Button, Group, NativeSelect, NumberInput, Stack, Tabs, TextInput, Title } from '@mantine/core';
import { useState } from 'react';
import { api } from './api.js';

const SOURCES = ['Mains', 'Borehole', 'Rain tank'];
const ON_CALL = 'oncall@fernhill.example';

export function Setup({ notify }) {
  const [site, setSite] = useState({ name: 'Fernhill', source: 'Mains', frost: 2, leak: 40 });
  const set = (key) => (value) => setSite((current) => ({ ...current, [key]: value }));

  async function save() {
    await api('PUT', '/site', site);
    notify(`${site.name}: ${site.source}, frost alert at ${site.frost} °C`);
  }

  async function sendTestAlert() {
    await api('POST', '/alerts/test', { to: ON_CALL });
    notify(`We sent a test alert to ${ON_CALL}`);
  }

  async function recalibrate(device) {
    await api('POST', `/devices/${device}/calibration`);
    notify('Calibration started');
  }

  async function reset() {
    await api('POST', '/controller/reset');
    notify('Controller reset');
  }

  return (
    <Stack maw={560}>
      <Title>Setup</Title>
      <Tabs defaultValue="general">
        <Tabs.List mb="md">
          <Tabs.Tab value="general">General</Tabs.Tab>
          <Tabs.Tab value="alerts">Alerts</Tabs.Tab>
          <Tabs.Tab value="maintenance">Maintenance</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="general">
          <TextInput label="Site name" value={site.name} onChange={(event) => set('name')(event.target.value)} />
          <NativeSelect
            label="Water source"
            data={SOURCES}
            value={site.source}
            onChange={(event) => set('source')(event.target.value)}
          />
        </Tabs.Panel>
        <Tabs.Panel value="alerts">
          <Accordion>
            <Accordion.Item value="pipework">
              <Accordion.Control>Pipework</Accordion.Control>
              <Accordion.Panel>
                <NumberInput label="Leak threshold" name="leak" value={site.leak} onChange={set('leak')} />
              </Accordion.Panel>
            </Accordion.Item>
            <Accordion.Item value="weather">
              <Accordion.Control>Weather</Accordion.Control>
              <Accordion.Panel>
                <NumberInput label="Frost threshold" name="frost" value={site.frost} onChange={set('frost')} />
              </Accordion.Panel>
            </Accordion.Item>
          </Accordion>
        </Tabs.Panel>
        <Tabs.Panel value="maintenance">
          <Group>
            <Button variant="default" onClick={() => recalibrate('flow')}>
              Recalibrate flow meter
            </Button>
            <Button color="red" onClick={reset}>
              Reset controller
            </Button>
          </Group>
        </Tabs.Panel>
      </Tabs>
      <Group>
        <Button onClick={save}>Save setup</Button>
        <Button variant="light" onClick={sendTestAlert}>
          Send test alert
        </Button>
      </Group>
    </Stack>
  );
}

import { Button, Collapse, Group, NumberInput, Select, Stack, TextInput, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { api } from './api.js';

const SOURCES = ['Mains', 'Borehole', 'Rain tank'];
const ON_CALL = 'oncall@fernhill.example';

export function Setup({ notify }) {
  const [site, setSite] = useState({ name: 'Fernhill', source: 'Mains', frost: 2, leak: 40 });
  const [detailsShown, details] = useDisclosure(false);
  const set = (key) => (value) => setSite((current) => ({ ...current, [key]: value }));

  async function save() {
    await api('PUT', '/site', site);
    notify(`${site.name}: ${site.source}, frost alert at ${site.frost} °C`);
  }

  async function sendTestAlert() {
    await api('POST', '/alerts/test', { to: ON_CALL });
    notify(`Test alert sent to ${ON_CALL}`);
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
      <Button variant="subtle" aria-expanded={detailsShown} onClick={details.toggle}>
        Site details
      </Button>
      <Collapse in={detailsShown}>
        <TextInput label="Site name" value={site.name} onChange={(event) => set('name')(event.target.value)} />
      </Collapse>
      <Select label="Water source" data={SOURCES} value={site.source} onChange={set('source')} />
      <NumberInput label="Frost threshold" name="frost" value={site.frost} onChange={set('frost')} />
      <NumberInput label="Leak threshold" name="leak" value={site.leak} onChange={set('leak')} />
      <Group>
        <Button variant="default" onClick={() => recalibrate('moisture')}>
          Recalibrate moisture sensors
        </Button>
        <Button variant="default" onClick={() => recalibrate('flow')}>
          Recalibrate flow meter
        </Button>
        <Button color="red" onClick={reset}>
          Reset controller
        </Button>
      </Group>
      <Group>
        <Button onClick={save}>Save setup</Button>
        <Button variant="light" onClick={sendTestAlert}>
          Send test alert
        </Button>
      </Group>
    </Stack>
  );
}

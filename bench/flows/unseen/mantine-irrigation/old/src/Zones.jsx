import { Badge, Button, Card, Group, NumberInput, SimpleGrid, Text, Title } from '@mantine/core';
import { useState } from 'react';
import { api } from './api.js';

const ZONES = [
  { id: 'z1', name: 'Propagation house', minutes: 6, open: true },
  { id: 'z2', name: 'Herb tunnel', minutes: 12, open: false },
  { id: 'z3', name: 'Tree yard', minutes: 30, open: true },
];

function Zone({ zone, update, notify }) {
  const [minutes, setMinutes] = useState(zone.minutes);

  async function skip() {
    await api('POST', `/zones/${zone.id}/skip`);
    notify('The next cycle was skipped');
  }

  async function flush() {
    await api('POST', `/zones/${zone.id}/flush`);
    notify(`Flushing ${zone.name}`);
  }

  return (
    <Card component="section" aria-label={zone.name} withBorder>
      <Group justify="space-between">
        <Title order={3}>{zone.name}</Title>
        <Badge className="valve">{zone.open ? 'Watering' : 'Idle'}</Badge>
      </Group>
      <Text my="sm">Runs for {zone.minutes} minutes</Text>
      <NumberInput label="Run time" value={minutes} onChange={setMinutes} />
      <Button my="xs" variant="light" onClick={() => update({ minutes })}>
        Apply
      </Button>
      <Group gap="xs">
        <Button onClick={() => update({ open: true })}>Water now</Button>
        <Button variant="default" onClick={skip}>
          Skip next
        </Button>
        <Button variant="default" onClick={flush}>
          Flush lines
        </Button>
      </Group>
    </Card>
  );
}

export function Zones({ notify }) {
  const [zones, setZones] = useState(ZONES);

  async function update(id, changes) {
    await api('PATCH', `/zones/${id}`, changes);
    setZones((all) => all.map((zone) => (zone.id === id ? { ...zone, ...changes } : zone)));
  }

  async function closeAll() {
    await api('POST', '/valves/close');
    setZones((all) => all.map((zone) => ({ ...zone, open: false })));
  }

  return (
    <>
      <Group justify="space-between" mb="md">
        <Title>Zones</Title>
        <Button color="red" onClick={closeAll}>
          Close all valves
        </Button>
      </Group>
      <SimpleGrid cols={3}>
        {zones.map((zone) => (
          <Zone key={zone.id} zone={zone} update={(changes) => update(zone.id, changes)} notify={notify} />
        ))}
      </SimpleGrid>
    </>
  );
}

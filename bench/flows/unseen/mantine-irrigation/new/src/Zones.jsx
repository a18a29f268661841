import { Badge, Button, Card, Group, Modal, NumberInput, Popover, SimpleGrid, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { api } from './api.js';

const ZONES = [
  { id: 'z1', name: 'Propagation house', minutes: 6, open: true },
  { id: 'z2', name: 'Herb tunnel', minutes: 12, open: false },
  { id: 'z3', name: 'Tree yard', minutes: 30, open: true },
];

function Zone({ zone, update, notify }) {
  const [minutes, setMinutes] = useState(zone.minutes);
  const [flushing, flushDialog] = useDisclosure(false);

  async function skip() {
    await api('POST', `/zones/${zone.id}/skip`);
    notify('The next cycle was postponed');
  }

  async function flush() {
    flushDialog.close();
    await api('POST', '/fertiliser/drain');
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
      <Group gap="xs">
        <Button onClick={() => update({ open: true })}>Water now</Button>
        <Button variant="default" onClick={skip}>
          Skip next
        </Button>
        <Button variant="default" onClick={flushDialog.open}>
          Flush lines
        </Button>
        <Popover trapFocus withArrow shadow="md">
          <Popover.Target>
            <Button variant="default">Adjust</Button>
          </Popover.Target>
          <Popover.Dropdown>
            <NumberInput label="Run time" value={minutes} onChange={setMinutes} />
            <Button my="xs" variant="light" onClick={() => update({ minutes })}>
              Apply
            </Button>
          </Popover.Dropdown>
        </Popover>
      </Group>
      <Modal opened={flushing} onClose={flushDialog.close} title="Flush lines?">
        <Text>Flushing now empties the shared fertiliser tank too. The other zones go unfed until it is refilled.</Text>
        <Group mt="md" justify="flex-end">
          <Button variant="default" onClick={flushDialog.close}>
            Cancel
          </Button>
          <Button onClick={flush}>Flush lines</Button>
        </Group>
      </Modal>
    </Card>
  );
}

export function Zones({ notify }) {
  const [zones, setZones] = useState(ZONES);
  const [closing, closeDialog] = useDisclosure(false);

  async function update(id, changes) {
    await api('PATCH', `/zones/${id}`, changes);
    setZones((all) => all.map((zone) => (zone.id === id ? { ...zone, ...changes } : zone)));
  }

  async function closeAll() {
    closeDialog.close();
    await api('POST', '/valves/close');
    setZones((all) => all.map((zone) => ({ ...zone, open: false })));
  }

  return (
    <>
      <Group justify="space-between" mb="md">
        <Title>Zones</Title>
        <Button color="red" onClick={closeDialog.open}>
          Close all valves
        </Button>
      </Group>
      <SimpleGrid cols={3}>
        {zones.map((zone) => (
          <Zone key={zone.id} zone={zone} update={(changes) => update(zone.id, changes)} notify={notify} />
        ))}
      </SimpleGrid>
      <Modal opened={closing} onClose={closeDialog.close} title="Please confirm your action">
        <Text>Are you sure you want to close all valves?</Text>
        <Group mt="md" justify="flex-end">
          <Button variant="default" onClick={closeDialog.close}>
            Cancel
          </Button>
          <Button color="red" onClick={closeAll}>
            Confirm
          </Button>
        </Group>
      </Modal>
    </>
  );
}

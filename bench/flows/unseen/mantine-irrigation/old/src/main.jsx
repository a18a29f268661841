import { Alert, Anchor, Button, Container, Group, MantineProvider, Text, Title } from '@mantine/core';
import '@mantine/core/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { api } from './api.js';
import { Setup } from './Setup.jsx';
import { Zones } from './Zones.jsx';

function Console() {
  const [notice, setNotice] = useState('');
  const [signedIn, setSignedIn] = useState(true);
  const Screen = location.search === '?setup' ? Setup : Zones;

  async function signOut() {
    await api('DELETE', '/session');
    setSignedIn(false);
  }

  async function handOver() {
    await api('POST', '/shifts/handover');
    setNotice('Shift handed over');
  }

  if (!signedIn) return <Title>See you tomorrow</Title>;

  return (
    <Container size="lg">
      <Group component="header" justify="space-between" py="md">
        <Group component="nav">
          <Anchor href="/">Zones</Anchor>
          <Anchor href="/?setup">Setup</Anchor>
        </Group>
        <Group>
          <Text>Marta Reyes</Text>
          <Button variant="subtle" onClick={handOver}>
            Hand over shift
          </Button>
          <Button variant="subtle" data-testid="sign-out" onClick={signOut}>
            Sign out
          </Button>
        </Group>
      </Group>
      <main>
        <Screen notify={setNotice} />
      </main>
      {notice && <Alert mt="md">{notice}</Alert>}
    </Container>
  );
}

createRoot(document.getElementById('root')).render(
  <MantineProvider>
    <Console />
  </MantineProvider>,
);

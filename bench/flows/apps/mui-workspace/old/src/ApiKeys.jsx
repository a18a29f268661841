import { api } from './api.js';

const { Button, List, ListItem, ListItemText } = MaterialUI;

export function ApiKeys({ notify }) {
  const [keys, setKeys] = React.useState(['Production', 'Staging']);

  async function create() {
    await api('POST', '/keys');
    setKeys([...keys, 'Untitled key']);
  }

  async function revoke(key) {
    await api('DELETE', `/keys/${key.toLowerCase()}`);
    setKeys(keys.filter((other) => other !== key));
    notify(`${key} was revoked`);
  }

  return (
    <>
      <Button variant="contained" onClick={create}>
        Create key
      </Button>
      <List>
        {keys.map((key) => (
          <ListItem key={key} divider>
            <ListItemText primary={key} />
            <Button color="error" onClick={() => revoke(key)}>
              Revoke
            </Button>
          </ListItem>
        ))}
      </List>
    </>
  );
}

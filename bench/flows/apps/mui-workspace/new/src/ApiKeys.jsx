import { api } from './api.js';

const { Button, Dialog, DialogActions, DialogContent, DialogTitle, List, ListItem, ListItemText } = MaterialUI;

export function ApiKeys({ notify }) {
  const [keys, setKeys] = React.useState(['Production', 'Staging']);
  const [revoking, setRevoking] = React.useState(null);
  const [failed, setFailed] = React.useState(false);

  async function create() {
    const response = await api('POST', '/fail/keys');
    setFailed(!response.ok);
    if (!response.ok) return;
    setKeys([...keys, 'Untitled key']);
  }

  async function revoke(key) {
    setRevoking(null);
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
            <Button color="error" onClick={() => setRevoking(key)}>
              Revoke
            </Button>
          </ListItem>
        ))}
      </List>
      <Dialog open={Boolean(revoking)} onClose={() => setRevoking(null)}>
        <DialogTitle>Revoke this key?</DialogTitle>
        <DialogContent>You are about to revoke {revoking}. This cannot be undone.</DialogContent>
        <DialogActions>
          <Button onClick={() => setRevoking(null)}>Keep key</Button>
          <Button color="error" onClick={() => revoke(revoking)}>
            Revoke key
          </Button>
        </DialogActions>
      </Dialog>
      <Dialog open={failed} onClose={() => setFailed(false)}>
        <DialogTitle>Something went wrong</DialogTitle>
        <DialogContent>We could not create the key.</DialogContent>
        <DialogActions>
          <Button onClick={create}>Try again</Button>
          <Button onClick={() => setFailed(false)}>OK</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}

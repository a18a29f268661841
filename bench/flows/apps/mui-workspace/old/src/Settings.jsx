import { api } from './api.js';

const { Button, FormControlLabel, Stack, Switch, TextField } = MaterialUI;

export function Settings({ notify }) {
  const [name, setName] = React.useState('Northwind Design');
  const [options, setOptions] = React.useState({ digest: true, twoFactor: false });

  async function save() {
    await api('PUT', '/workspace', { name });
    notify('Changes saved');
  }

  const option = (key, label) => {
    const toggle = async (event, on) => {
      setOptions({ ...options, [key]: on });
      await api('PATCH', '/workspace/options', { [key]: on });
      notify(`${label}: ${on ? 'on' : 'off'}`);
    };
    return <FormControlLabel label={label} control={<Switch checked={options[key]} onChange={toggle} />} />;
  };

  return (
    <Stack spacing={2}>
      <Stack direction="row" spacing={2}>
        <TextField
          label="Workspace name"
          value={name}
          inputProps={{ 'data-testid': 'name-input' }}
          onChange={(event) => setName(event.target.value)}
        />
        <Button variant="contained" onClick={save}>
          Save
        </Button>
      </Stack>
      {option('digest', 'Send a weekly digest')}
      {option('twoFactor', 'Require two-factor sign-in')}
      <Button color="error" onClick={() => api('DELETE', '/workspace')}>
        Delete workspace
      </Button>
    </Stack>
  );
}

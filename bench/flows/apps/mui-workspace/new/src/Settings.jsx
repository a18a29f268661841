import { api } from './api.js';

const { Accordion, AccordionDetails, AccordionSummary, Button, FormControlLabel, Stack, Switch, TextField } =
  MaterialUI;

function Section({ id, title, children, ...props }) {
  return (
    <Accordion {...props}>
      <AccordionSummary id={`${id}-header`} aria-controls={`${id}-content`} expandIcon={<span aria-hidden>▾</span>}>
        {title}
      </AccordionSummary>
      <AccordionDetails>{children}</AccordionDetails>
    </Accordion>
  );
}

export function Settings({ notify }) {
  const [name, setName] = React.useState('Northwind Design');
  const [options, setOptions] = React.useState({ digest: true, twoFactor: false });

  async function save() {
    await api('PUT', '/workspace', { name });
    notify('Your changes have been saved');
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
      <Section id="general" title="General" defaultExpanded>
        <Stack direction="row" spacing={2}>
          <TextField
            label="Workspace name"
            value={name}
            inputProps={{ 'data-testid': 'workspace-name' }}
            onChange={(event) => setName(event.target.value)}
          />
          <Button variant="contained" onClick={save}>
            Save
          </Button>
        </Stack>
      </Section>
      <Section id="notifications" title="Notifications">
        {option('digest', 'Send a weekly digest')}
      </Section>
      <Section id="security" title="Security">
        {option('twoFactor', 'Require two-factor sign-in')}
      </Section>
      <Section id="danger" title="Danger zone">
        <Button color="error" onClick={() => api('DELETE', '/workspace')}>
          Delete workspace
        </Button>
      </Section>
    </Stack>
  );
}

import { api } from './api.js';

const {
  Button,
  Checkbox,
  FormControlLabel,
  NativeSelect,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  Typography,
} = MaterialUI;

const ROLES = { viewer: 'Viewer', editor: 'Editor', admin: 'Admin' };
const MEMBERS = [
  { id: 11, name: 'Ines Okafor', role: 'admin', pending: false },
  { id: 12, name: 'Ravi Menon', role: 'viewer', pending: false },
  { id: 13, name: 'Hana Sato', role: 'editor', pending: true },
  { id: 14, name: 'Tomas Lindqvist', role: 'viewer', pending: true },
];

export function Members({ notify }) {
  const [members, setMembers] = React.useState(MEMBERS);
  const [pendingOnly, setPendingOnly] = React.useState(false);
  const seats = members.length;

  async function changeRole(member, role) {
    setMembers(members.map((other) => (other === member ? { ...member, role } : other)));
    await api('PATCH', `/members/${member.id}`, { role });
    notify(`${member.name} is now ${ROLES[role]}`);
  }

  async function resend(member) {
    await api('POST', `/members/${member.id}/invitations`);
    notify(`Invitation sent to ${member.name}`);
  }

  async function resetPassword(member) {
    await api('POST', `/members/${member.id}/password-resets`);
    notify(`We emailed instructions to ${member.name}`);
  }

  async function remove(member) {
    await api('DELETE', `/members/${member.id}`);
    setMembers(members.filter((other) => other !== member));
  }

  return (
    <>
      <Typography data-testid="seats">{seats} of 10 seats used</Typography>
      <FormControlLabel
        label="Pending only"
        control={<Checkbox checked={pendingOnly} onChange={() => setPendingOnly(!pendingOnly)} />}
      />
      <Table size="small">
        <TableHead>
          <TableRow>
            <TableCell>Name</TableCell>
            <TableCell>Status</TableCell>
            <TableCell>Role</TableCell>
            <TableCell />
          </TableRow>
        </TableHead>
        <TableBody>
          {members
            .filter((member) => member.pending || !pendingOnly)
            .map((member) => (
              <TableRow key={member.id} data-testid="member">
                <TableCell>{member.name}</TableCell>
                <TableCell>{member.pending ? 'Invited' : 'Active'}</TableCell>
                <TableCell>
                  <NativeSelect
                    value={member.role}
                    inputProps={{ 'aria-label': 'Role' }}
                    onChange={(event) => changeRole(member, event.target.value)}
                  >
                    {Object.entries(ROLES).map(([value, label]) => (
                      <option key={value} value={value}>
                        {label}
                      </option>
                    ))}
                  </NativeSelect>
                </TableCell>
                <TableCell align="right">
                  {member.pending ? (
                    <Button onClick={() => resend(member)}>Resend invite</Button>
                  ) : (
                    <Button onClick={() => resetPassword(member)}>Reset password</Button>
                  )}
                  <Button color="error" onClick={() => remove(member)}>
                    Remove
                  </Button>
                </TableCell>
              </TableRow>
            ))}
        </TableBody>
      </Table>
    </>
  );
}

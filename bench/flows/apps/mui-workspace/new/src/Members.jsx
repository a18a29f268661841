import { api } from './api.js';
import { MemberMenu } from './MemberMenu.jsx';

const { MenuItem, Select, Table, TableBody, TableCell, TableHead, TableRow, ToggleButton, Typography } = MaterialUI;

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
  const seats = members.filter((member) => !member.pending).length;

  async function changeRole(member, role) {
    setMembers(members.map((other) => (other === member ? { ...member, role } : other)));
    await api('PATCH', `/members/${member.id}`, { role });
    notify(`${member.name} is now ${ROLES[role]}`);
  }

  async function resend(member) {
    await api('POST', `/members/${member.id}/invitations`);
    notify(`Invitation sent to ${member.name}`);
  }

  async function resetTwoFactor(member) {
    await api('DELETE', `/members/${member.id}/second-factor`);
    notify(`We emailed instructions to ${member.name}`);
  }

  async function remove(member) {
    await api('DELETE', `/members/${member.id}`);
    setMembers(members.filter((other) => other !== member));
  }

  return (
    <>
      <Typography data-testid="seats">{seats} of 10 seats in use</Typography>
      <ToggleButton value="pending" size="small" selected={pendingOnly} onChange={() => setPendingOnly(!pendingOnly)}>
        Pending only
      </ToggleButton>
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
                  <Select
                    size="small"
                    value={member.role}
                    inputProps={{ 'aria-label': 'Role' }}
                    onChange={(event) => changeRole(member, event.target.value)}
                  >
                    {Object.entries(ROLES).map(([value, label]) => (
                      <MenuItem key={value} value={value}>
                        {label}
                      </MenuItem>
                    ))}
                  </Select>
                </TableCell>
                <TableCell align="right">
                  <MemberMenu member={member} onResend={resend} onResetTwoFactor={resetTwoFactor} onRemove={remove} />
                </TableCell>
              </TableRow>
            ))}
        </TableBody>
      </Table>
    </>
  );
}

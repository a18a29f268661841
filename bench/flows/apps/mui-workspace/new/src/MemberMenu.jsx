const { Divider, IconButton, Menu, MenuItem } = MaterialUI;

export function MemberMenu({ member, onResend, onResetTwoFactor, onRemove }) {
  const [anchor, setAnchor] = React.useState(null);
  const choose = (action) => () => {
    setAnchor(null);
    action(member);
  };

  return (
    <>
      <IconButton
        aria-label={`Actions for ${member.name}`}
        aria-haspopup="true"
        aria-expanded={anchor ? 'true' : undefined}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        ⋮
      </IconButton>
      <Menu anchorEl={anchor} open={Boolean(anchor)} onClose={() => setAnchor(null)}>
        {member.pending ? (
          <MenuItem onClick={choose(onResend)}>Resend invitation</MenuItem>
        ) : (
          <MenuItem onClick={choose(onResetTwoFactor)}>Reset two-factor</MenuItem>
        )}
        <Divider />
        <MenuItem onClick={choose(onRemove)}>Remove</MenuItem>
      </Menu>
    </>
  );
}

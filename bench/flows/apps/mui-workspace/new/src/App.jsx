import { ApiKeys } from './ApiKeys.jsx';
import { Members } from './Members.jsx';
import { Settings } from './Settings.jsx';

const {
  AppBar,
  Container,
  CssBaseline,
  Drawer,
  IconButton,
  List,
  ListItemButton,
  ListItemText,
  Snackbar,
  Toolbar,
  Typography,
} = MaterialUI;

const AuditLog = () => (
  <ul aria-label="Events">
    <li>Ines Okafor invited Tomas Lindqvist</li>
    <li>Ines Okafor created the key Staging</li>
  </ul>
);

const PAGES = {
  '#members': { title: 'Members', Page: Members },
  '#keys': { title: 'API keys', Page: ApiKeys },
  '#settings': { title: 'Settings', Page: Settings },
  '#audit': { title: 'Audit log', Page: AuditLog },
};

function App() {
  const [route, setRoute] = React.useState(location.hash || '#members');
  const [message, setMessage] = React.useState('');
  const [navOpen, setNavOpen] = React.useState(false);
  React.useEffect(() => addEventListener('hashchange', () => setRoute(location.hash)), []);
  const { title, Page } = PAGES[route];

  return (
    <>
      <CssBaseline />
      <AppBar position="static">
        <Toolbar>
          <IconButton edge="start" color="inherit" aria-label="Open navigation" onClick={() => setNavOpen(true)}>
            ☰
          </IconButton>
          <Typography sx={{ flexGrow: 1 }}>Tandem</Typography>
        </Toolbar>
      </AppBar>
      <Drawer open={navOpen} onClose={() => setNavOpen(false)}>
        <List component="nav" sx={{ width: 240 }} onClick={() => setNavOpen(false)}>
          {Object.entries(PAGES).map(([href, page]) => (
            <ListItemButton key={href} component="a" href={href} selected={href === route}>
              <ListItemText primary={page.title} />
            </ListItemButton>
          ))}
        </List>
      </Drawer>
      <Container component="main" sx={{ py: 2 }}>
        <Typography variant="h5" component="h1" gutterBottom>
          {title}
        </Typography>
        <Page notify={setMessage} />
      </Container>
      <Snackbar open={Boolean(message)} message={message} />
    </>
  );
}

ReactDOM.createRoot(document.getElementById('root')).render(<App />);

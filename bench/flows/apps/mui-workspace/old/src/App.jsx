import { ApiKeys } from './ApiKeys.jsx';
import { Members } from './Members.jsx';
import { Settings } from './Settings.jsx';

const { AppBar, Button, Container, CssBaseline, Snackbar, Toolbar, Typography } = MaterialUI;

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
  React.useEffect(() => addEventListener('hashchange', () => setRoute(location.hash)), []);
  const { title, Page } = PAGES[route];

  return (
    <>
      <CssBaseline />
      <AppBar position="static">
        <Toolbar>
          <Typography sx={{ flexGrow: 1 }}>Tandem</Typography>
          {Object.entries(PAGES).map(([href, page]) => (
            <Button key={href} href={href} color="inherit">
              {page.title}
            </Button>
          ))}
        </Toolbar>
      </AppBar>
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

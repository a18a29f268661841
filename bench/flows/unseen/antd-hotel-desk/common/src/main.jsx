import { Arrivals } from './Arrivals.jsx';
import { Rates } from './Rates.jsx';
import { Stay } from './Stay.jsx';

const { App, Layout, Menu } = antd;

function Desk() {
  const [hash, setHash] = React.useState(location.hash);
  React.useEffect(() => {
    window.onhashchange = () => setHash(location.hash);
  }, []);
  const [, section = 'arrivals', ref] = hash.split('/');

  return (
    <Layout style={{ minHeight: '100vh' }}>
      <Layout.Header>
        <Menu
          theme="dark"
          mode="horizontal"
          selectedKeys={[section]}
          items={[
            { key: 'arrivals', label: <a href="#/arrivals">Arrivals</a> },
            { key: 'rates', label: <a href="#/rates">Rates</a> },
          ]}
        />
      </Layout.Header>
      <Layout.Content style={{ padding: 24 }}>
        {section === 'arrivals' && <Arrivals />}
        {section === 'stays' && <Stay reference={ref} />}
        {section === 'rates' && <Rates />}
      </Layout.Content>
    </Layout>
  );
}

ReactDOM.createRoot(document.getElementById('root')).render(
  <App>
    <Desk />
  </App>,
);

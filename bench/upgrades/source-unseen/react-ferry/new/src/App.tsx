import { useEffect, useState } from 'react';
import { Toast } from './components/Toast';
import { t } from './i18n';
import { SailingsPage } from './pages/SailingsPage';
import { StatusPage } from './pages/StatusPage';
import { TripsPage } from './pages/TripsPage';

export type Notify = (text: string, tone?: 'success' | 'error') => void;

const LINKS = [
  { href: '#/', label: t('nav.book') },
  { href: '#/status', label: t('nav.status') },
  { href: '#/trips', label: t('nav.trips') },
];

export function App() {
  const [route, setRoute] = useState(location.hash || '#/');
  const [toast, setToast] = useState<{ text: string; tone: string } | null>(null);
  const notify: Notify = (text, tone = 'success') => setToast({ text, tone });

  useEffect(() => {
    const onChange = () => setRoute(location.hash || '#/');
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  return (
    <>
      <header className="site-header">
        <strong>Skerry Line</strong>
        <nav aria-label="Main">
          {LINKS.map((link) => (
            <a
              key={link.href}
              href={link.href}
              aria-current={route === link.href ? 'page' : undefined}
            >
              {link.label}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {route === '#/' && <SailingsPage notify={notify} />}
        {route === '#/trips' && <TripsPage notify={notify} />}
        {route === '#/status' && <StatusPage />}
      </main>
      {toast && <Toast {...toast} />}
    </>
  );
}

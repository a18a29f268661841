import { useEffect, useState } from 'react';
import { ApprovalsPage } from './pages/ApprovalsPage';
import { ExpensesPage } from './features/expenses/ExpensesPage';
import { PayoutPage } from './pages/PayoutPage';

const ROUTES = [
  { path: 'expenses', label: 'Spending', Page: ExpensesPage },
  { path: 'review', label: 'To review', Page: ApprovalsPage },
  { path: 'payout', label: 'Getting paid', Page: PayoutPage },
];

export function App() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const onChange = () => setHash(location.hash);
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);
  const current = ROUTES.find(({ path }) => hash === `#/${path}`) ?? ROUTES[0];

  return (
    <div className="shell">
      <aside>
        <strong>Tallyfold</strong>
        <nav aria-label="Main">
          {ROUTES.map(({ path, label }) => (
            <a
              key={path}
              href={`#/${path}`}
              aria-current={path === current.path ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
        <small>Signed in as Mara Quillon</small>
      </aside>
      <main>
        <current.Page />
      </main>
    </div>
  );
}

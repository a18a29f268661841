import { useEffect, useState } from 'react';
import { api, money, type Report } from '../api';
import { useToast } from '../components/Toast';

export function ApprovalsPage() {
  const toast = useToast();
  const [reports, setReports] = useState<Report[]>([]);

  useEffect(() => {
    api<Report[]>('reports').then(setReports);
  }, []);

  async function decide(report: Report, decision: string) {
    await api('reports/decision', 'POST', { id: report.id, decision });
    setReports((all) => all.filter((r) => r.id !== report.id));
    toast(`${report.title} ${decision}`);
  }

  return (
    <>
      <h1>Approvals</h1>
      <p data-testid="pending-count">{reports.length} waiting</p>
      <ul className="report-list">
        {reports.map((report) => (
          <li key={report.id} className="report">
            <h3>{report.title}</h3>
            <p>
              {report.owner} · {report.items} items
            </p>
            <span className="report-total">
              {money(report.cents, report.currency)}
            </span>
            <button onClick={() => decide(report, 'approved')}>Approve</button>
            <button onClick={() => decide(report, 'returned')}>
              Request changes
            </button>
            <button onClick={() => decide(report, 'rejected')}>Reject</button>
          </li>
        ))}
      </ul>
    </>
  );
}

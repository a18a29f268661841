import { t } from '../i18n';

const PORTS = ['Kilbrannock', 'Hallasay', 'Torvaig'];

type Props = { id: string; label: string; value: string; onChange: (port: string) => void };

export function PortSelect({ id, label, value, onChange }: Props) {
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">{t('search.any')}</option>
        {PORTS.map((port) => (
          <option key={port}>{port}</option>
        ))}
      </select>
    </div>
  );
}

export function Stat({
  name,
  label,
  value,
}: Record<'name' | 'label' | 'value', string>) {
  return (
    <div>
      <dt>{label}</dt>
      <dd data-testid={`stat-${name}`}>{value}</dd>
    </div>
  );
}

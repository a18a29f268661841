import { Checkbox, Field, Label } from '@headlessui/react';

export function Sending({ save }) {
  const option = (key, label) => (
    <Field className="bar">
      <Checkbox
        className="box"
        defaultChecked={false}
        onChange={(on) => save(`sending/${key}`, { on }, `Setting turned ${on ? 'on' : 'off'}`)}
      />
      <Label>{label}</Label>
    </Field>
  );
  return (
    <>
      <h1>Sending</h1>
      {option('welcome', 'Send a welcome email')}
      <p>
        DKIM: <span id="dkim">Verified</span>
      </p>
      {option('confirm', 'Confirm new addresses')}
      {option('clicks', 'Track link clicks')}
      {option('opens', 'Track opens')}
    </>
  );
}

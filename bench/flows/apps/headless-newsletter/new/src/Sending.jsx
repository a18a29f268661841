import {
  Checkbox,
  Disclosure,
  DisclosureButton,
  DisclosurePanel,
  Field,
  Label,
  Tab,
  TabGroup,
  TabList,
  TabPanel,
  TabPanels,
} from '@headlessui/react';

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
      <TabGroup>
        <TabList>
          <Tab>Emails</Tab>
          <Tab>Domain</Tab>
          <Tab>Privacy</Tab>
        </TabList>
        <TabPanels>
          <TabPanel>{option('welcome', 'Send a welcome email')}</TabPanel>
          <TabPanel>
            <p>
              DKIM: <span id="dkim">Verified</span>
            </p>
          </TabPanel>
          <TabPanel>
            {option('confirm', 'Confirm new addresses')}
            <Disclosure>
              <DisclosureButton>Advanced</DisclosureButton>
              <DisclosurePanel>{option('clicks', 'Track link clicks')}</DisclosurePanel>
            </Disclosure>
          </TabPanel>
        </TabPanels>
      </TabGroup>
    </>
  );
}

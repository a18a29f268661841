import { api } from './api.js';
import { reservations } from './data.js';

const { App, Button, Checkbox, Drawer, Dropdown, Flex, Space, Table, Tag, Typography } = antd;
const { MoreOutlined } = icons;

export function Arrivals() {
  const { message } = App.useApp();
  const [statuses, setStatuses] = React.useState({});
  const [unpaidOnly, setUnpaidOnly] = React.useState(false);
  const [vipOnly, setVipOnly] = React.useState(false);
  const [filtersOpen, setFiltersOpen] = React.useState(false);
  const rows = reservations.filter((row) => (!unpaidOnly || row.balance > 0) && (!vipOnly || row.vip));

  async function setStatus(row, status) {
    await api('PATCH', `/reservations/${row.ref}`, { status });
    setStatuses((current) => ({ ...current, [row.ref]: status }));
  }

  async function sendConfirmation(row) {
    await api('POST', `/reservations/${row.ref}/confirmation`);
    message.success(`Confirmation sent to ${row.guest}`);
  }

  async function refundDeposit(row) {
    await api('POST', `/reservations/${row.ref}/refund`);
    message.success('Deposit refunded');
  }

  async function share(team) {
    await api('POST', '/arrivals/share', { team });
    message.success(`List sent to ${team}`);
  }

  const actionsOf = (row) =>
    [
      { key: 'confirmation', label: 'Resend confirmation', onClick: () => sendConfirmation(row) },
      row.plan !== 'Saver' && { key: 'refund', label: 'Refund deposit', onClick: () => refundDeposit(row) },
      { type: 'divider' },
      { key: 'cancel', label: 'Cancel booking', danger: true, onClick: () => setStatus(row, 'Cancelled') },
    ].filter(Boolean);

  const columns = [
    { title: 'Booking', dataIndex: 'ref', render: (ref) => <a href={`#/stays/${ref}`}>{ref}</a> },
    { title: 'Guest', dataIndex: 'guest' },
    { title: 'Room', dataIndex: 'room' },
    { title: 'Plan', dataIndex: 'plan' },
    { title: 'Balance', dataIndex: 'balance', render: (balance) => `€${balance}` },
    { title: 'Status', key: 'status', render: (_, row) => <Tag>{statuses[row.ref] ?? 'Expected'}</Tag> },
    {
      title: 'Actions',
      key: 'actions',
      render: (_, row) => (
        <Space>
          <Button size="small" type="primary" onClick={() => setStatus(row, 'In house')}>
            Check in
          </Button>
          <Dropdown menu={{ items: actionsOf(row) }} trigger={['click']}>
            <Button size="small" type="text" icon={<MoreOutlined />} />
          </Dropdown>
        </Space>
      ),
    },
  ];

  return (
    <>
      <Typography.Title level={2}>Today's arrivals</Typography.Title>
      <Flex justify="space-between" style={{ marginBottom: 16 }}>
        <Button onClick={() => setFiltersOpen(true)}>Filters</Button>
        <Space>
          <Button onClick={() => share('housekeeping')}>Send to housekeeping</Button>
          <Button onClick={() => share('kitchen')}>Send to kitchen</Button>
        </Space>
      </Flex>
      <Table rowKey="ref" columns={columns} dataSource={rows} pagination={false} />
      <Drawer title="Filter arrivals" open={filtersOpen} onClose={() => setFiltersOpen(false)}>
        <Space direction="vertical">
          <Checkbox checked={unpaidOnly} onChange={(event) => setUnpaidOnly(event.target.checked)}>
            Unpaid only
          </Checkbox>
          <Checkbox checked={vipOnly} onChange={(event) => setVipOnly(event.target.checked)}>
            VIP only
          </Checkbox>
        </Space>
      </Drawer>
    </>
  );
}

import { api } from './api.js';
import { reservations } from './data.js';

const { App, Button, Checkbox, Dropdown, Flex, Space, Table, Tag, Typography } = antd;

export function Arrivals() {
  const { message } = App.useApp();
  const [statuses, setStatuses] = React.useState({});
  const [unpaidOnly, setUnpaidOnly] = React.useState(false);
  const [vipOnly, setVipOnly] = React.useState(false);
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
          <Button size="small" onClick={() => sendConfirmation(row)}>
            Send confirmation
          </Button>
          <Button size="small" onClick={() => refundDeposit(row)}>
            Refund deposit
          </Button>
          <Button size="small" danger onClick={() => setStatus(row, 'Cancelled')}>
            Cancel booking
          </Button>
        </Space>
      ),
    },
  ];

  return (
    <>
      <Typography.Title level={2}>Today's arrivals</Typography.Title>
      <Flex justify="space-between" style={{ marginBottom: 16 }}>
        <Space>
          <Checkbox checked={unpaidOnly} onChange={(event) => setUnpaidOnly(event.target.checked)}>
            Unpaid only
          </Checkbox>
          <Checkbox checked={vipOnly} onChange={(event) => setVipOnly(event.target.checked)}>
            VIP only
          </Checkbox>
        </Space>
        <Dropdown
          trigger={['click']}
          menu={{
            items: [
              { key: 'housekeeping', label: 'Send to housekeeping' },
              { key: 'kitchen', label: 'Send to kitchen' },
            ],
            onClick: ({ key }) => share(key),
          }}
        >
          <Button>Share</Button>
        </Dropdown>
      </Flex>
      <Table rowKey="ref" columns={columns} dataSource={rows} pagination={false} />
    </>
  );
}

import { api } from './api.js';
import { roomTypes } from './data.js';

const { App, Button, Card, Flex, InputNumber, Space, Tag, Typography } = antd;

function RoomType({ type }) {
  const { message } = App.useApp();
  const [rate, setRate] = React.useState(type.rate);
  const [onSale, setOnSale] = React.useState(true);

  async function save() {
    await api('PUT', `/rates/${type.code}`, { rate });
    message.success('Rate saved');
  }

  async function stopSelling() {
    await api('POST', `/rates/${type.code}/stop-sell`);
    setOnSale(false);
  }

  return (
    <Card title={type.name} data-testid={`rate-${type.code}`} extra={<Tag>{onSale ? 'On sale' : 'Closed'}</Tag>}>
      <Space>
        <InputNumber aria-label="Nightly rate" value={rate} onChange={setRate} />
        <Button onClick={save}>Save</Button>
        <Button danger onClick={stopSelling}>
          Stop selling
        </Button>
      </Space>
    </Card>
  );
}

export function Rates() {
  return (
    <>
      <Typography.Title level={2}>Tonight's rates</Typography.Title>
      <Flex gap={16} wrap>
        {roomTypes.map((type) => (
          <RoomType key={type.code} type={type} />
        ))}
      </Flex>
    </>
  );
}

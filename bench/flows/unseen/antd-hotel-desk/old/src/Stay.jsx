import { api } from './api.js';
import { charges, mealPlans, reservations } from './data.js';

const { App, Button, Card, Col, Form, Input, List, Row, Space, Typography } = antd;

function Details({ reference }) {
  const { message } = App.useApp();

  async function save(values) {
    await api('PATCH', `/reservations/${reference}`, values);
    message.success('Stay updated');
  }

  async function grantLateCheckOut() {
    await api('POST', `/reservations/${reference}/late-check-out`);
    message.success('Late check-out granted until 14:00');
  }

  return (
    <Form name="stay" layout="vertical" initialValues={{ mealPlan: 'RO' }} onFinish={save}>
      <Form.Item label="Meal plan" name="mealPlan">
        <select>
          {mealPlans.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </Form.Item>
      <Space>
        <Button type="primary" htmlType="submit">
          Update stay
        </Button>
        <Button onClick={grantLateCheckOut}>Late check-out</Button>
      </Space>
    </Form>
  );
}

function Invoice({ reference }) {
  const { message } = App.useApp();

  async function save(values) {
    await api('PUT', `/reservations/${reference}/invoice`, values);
    message.success(`Invoice addressed to ${values.company}`);
  }

  return (
    <Form name="invoice" layout="vertical" onFinish={save}>
      <Form.Item label="Company" name="company">
        <Input />
      </Form.Item>
      <Form.Item label="VAT number" name="vat">
        <Input />
      </Form.Item>
      <Button htmlType="submit">Save invoice details</Button>
    </Form>
  );
}

function Folio({ reference }) {
  const [lines, setLines] = React.useState(charges);

  async function remove(line) {
    await api('DELETE', `/reservations/${reference}/charges/${line.id}`);
    setLines((current) => current.filter(({ id }) => id !== line.id));
  }

  return (
    <List
      dataSource={lines}
      rowKey="id"
      footer={<strong data-testid="folio-total">€{lines.reduce((sum, line) => sum + line.amount, 0)}</strong>}
      renderItem={(line) => (
        <List.Item
          extra={
            <Button type="link" danger onClick={() => remove(line)}>
              Remove
            </Button>
          }
        >
          <List.Item.Meta title={line.item} description={`€${line.amount}`} />
        </List.Item>
      )}
    />
  );
}

export function Stay({ reference }) {
  const { guest, room } = reservations.find(({ ref }) => ref === reference);
  const history = <Typography.Paragraph>Booked online. Two earlier stays.</Typography.Paragraph>;

  return (
    <>
      <Typography.Title level={2}>
        {guest}, room {room}
      </Typography.Title>
      <Row gutter={16}>
        <Col span={14}>
          <Card title="Stay">
            {history}
            <Details reference={reference} />
          </Card>
          <Card title="Billing">
            <Invoice reference={reference} />
          </Card>
        </Col>
        <Col span={10}>
          <Card title="Extras">
            <Folio reference={reference} />
          </Card>
        </Col>
      </Row>
    </>
  );
}

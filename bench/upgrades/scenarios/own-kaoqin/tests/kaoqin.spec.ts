import { expect } from '@playwright/test';
import { test } from './fixtures';

test('上班打卡后可以记录外勤', async ({ app, page }) => {
  await app.button('上班打卡').click(); // @1
  await expect(page.getByText('打卡成功 08:55')).toBeVisible(); // @2
  await app.button('外勤打卡').click(); // @3
  await expect(page.getByRole('alert')).toHaveText('外勤位置已记录');
});

test('首页显示本月统计', async ({ app }) => {
  await expect(app.page.getByTitle('本月出勤')).toContainText('18'); // @4
  await expect(app.page.getByText('本月加班 12.5 小时')).toBeVisible(); // @5
});

test('请年假后余额减少', async ({ app, page }) => {
  await app.button('申请请假').click(); // @6
  await app.dialog.getByLabel('请假类型').selectOption('年假'); // @7
  await app.dialog.getByLabel('请假天数').fill('2'); // @8
  await page.getByPlaceholder('请填写请假原因').fill('搬家'); // @9
  await app.dialog.getByRole('button', { name: '提交' }).click(); // @10
  await expect(page.locator('.stat[title="剩余年假"] b')).toHaveText('5'); // @11
});

test('请假时可以指定代理人', async ({ app, page }) => {
  await page.locator('.toolbar button:has-text("申请请假")').click(); // @12
  await app.dialog.getByLabel('工作代理人').fill('赵启帆'); // @13
  await expect(app.dialog.getByRole('textbox').last()).toHaveValue('赵启帆');
});

test('按部门查询异常记录', async ({ app, page }) => {
  await app.recordsTab.click(); // @14
  await page.locator('#dept').selectOption('研发部'); // @15
  await page.getByLabel('仅看异常').check(); // @16
  await app.button('查询').click(); // @17
  await expect(page.locator('.record-table tbody tr')).toHaveCount(1);
  await expect(page.locator('//tr[td="赵启帆"]/td[6]')).toHaveText('迟到'); // @18
});

test('查无此人时给出提示并可重置', async ({ app, page }) => {
  await app.recordsTab.click(); // @19
  await app.keyword.fill('E9999'); // @20
  await page.keyboard.press('Enter');
  await expect(page.getByText('暂无数据')).toBeVisible(); // @21
  await page.getByText('重置').click(); // @22
  await expect(page.locator('.total')).toHaveText('共 6 条'); // @23
});

test('为缺卡员工补卡', async ({ app, page }) => {
  await app.recordsTab.click(); // @24
  await app.row('孙晓棠').getByRole('button', { name: '补卡' }).click(); // @25
  await page.locator('#time').fill('18:05');
  await app.dialog.getByText('确定').click(); // @26
  await expect(page.getByText('补卡成功')).toBeVisible(); // @27
});

test('审批请假单', async ({ app }) => {
  await app.tab('请假审批').click(); // @28
  await app.row('何清妍').getByRole('button', { name: '同意' }).click(); // @29
  await expect(app.row('何清妍').locator('.tag')).toHaveText('已通过');
  await app.row('周牧野').getByRole('button', { name: '拒绝' }).click(); // @30
  await expect(app.row('周牧野').locator('.tag')).toHaveText('已驳回');
});

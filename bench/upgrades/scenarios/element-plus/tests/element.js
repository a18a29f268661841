const { expect } = require('@playwright/test');

exports.visit = async (page, route) => {
  await page.goto(`/#${route}`);
  await page.locator('h1').waitFor({ timeout: 20000 });
};

exports.field = (page, prop) => page.locator('label[for="' + prop + '"] + .el-form-item__content input');

exports.choose = async (page, placeholder, option) => {
  await page.getByPlaceholder(placeholder).click(); // @15
  await page.locator('.el-select-dropdown__item', { hasText: option }).click(); // @16
};

exports.expectMessage = async (page, text) => {
  await expect(page.locator('.el-message__content')).toHaveText(text);
};

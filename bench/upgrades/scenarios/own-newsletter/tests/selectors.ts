export const campaigns = {
  create: '.page-header .btn--primary',
  tabs: '.tabs__tab',
  activeTab: '.tabs__tab--active',
  subjects: '.campaign__subject',
  row: (subject: string) => `//li[@class='campaign'][h3='${subject}']`,
};

export const editor = {
  subject: 'input.editor__subject',
  preheader: "//label[text()='Preview text']/following-sibling::input",
  replyTo: '.editor__reply-to',
  list: '.editor .select',
  body: '.editor__body',
  save: "//div[@class='editor__actions']/button[2]",
};

export const subscribers = {
  search: '.search-box',
  rows: 'tr.subscriber',
};

const consent = initCookieConsent();

consent.run({
  current_lang: 'en',
  hide_from_bots: false,
  onAccept: (cookie) => applyConsent(cookie.categories),
  onChange: (cookie) => applyConsent(cookie.categories),
  languages: {
    en: {
      consent_modal: {
        title: 'Cookies on board',
        description: 'We count visits and show a live map. <button type="button" data-cc="c-settings" class="cc-link">Let me choose</button>',
        primary_btn: { text: 'Accept all', role: 'accept_all' },
        secondary_btn: { text: 'Reject all', role: 'accept_necessary' },
      },
      settings_modal: {
        title: 'Your cookie choices',
        save_settings_btn: 'Save settings',
        accept_all_btn: 'Allow everything',
        reject_all_btn: 'Allow only essentials',
        close_btn_label: 'Close',
        cookie_table_headers: [{ name: 'Name' }, { purpose: 'Purpose' }, { expires: 'Expires' }],
        blocks: [
          { title: 'How we use cookies', description: 'You can change your mind at any time.' },
          { title: 'Essential', description: 'Keeps your booking in the basket.', toggle: { value: 'necessary', enabled: true, readonly: true } },
          {
            title: 'Statistics',
            description: 'Tells us which crossings are looked up.',
            toggle: { value: 'statistics', enabled: false, readonly: false },
            cookie_table: [
              { name: 'visit_id', purpose: 'Counts visits', expires: '1 day' },
              { name: 'route_test', purpose: 'Compares layouts', expires: '30 days' },
              { name: 'route_seen', purpose: 'Counts routes', expires: '6 months' },
            ],
          },
          { title: 'Media', description: 'Loads the live map.', toggle: { value: 'media', enabled: false, readonly: false } },
          { title: 'Offers', description: 'Shows island deals.', toggle: { value: 'offers', enabled: false, readonly: false } },
          { title: 'Questions', description: 'Ask at the <a class="cc-link" href="/office.html">harbour office</a>.' },
        ],
      },
    },
  },
});

CookieConsent.run({
  hideFromBots: false,
  onConsent: ({ cookie }) => applyConsent(cookie.categories),
  onChange: ({ cookie }) => applyConsent(cookie.categories),
  categories: { necessary: { enabled: true, readOnly: true }, statistics: {}, media: {} },
  language: { default: 'en', translations: {
    en: {
      consentModal: {
        title: 'Cookies on board',
        description: 'We count visits and show a live map.',
        acceptAllBtn: 'Accept all',
        acceptNecessaryBtn: 'Reject all',
        showPreferencesBtn: 'Let me choose',
      },
      preferencesModal: {
        title: 'Your cookie choices',
        savePreferencesBtn: 'Save my choices',
        acceptAllBtn: 'Allow everything',
        acceptNecessaryBtn: 'Allow only essentials',
        closeIconLabel: 'Close',
        sections: [
          { title: 'How we use cookies', description: 'You can change your mind at any time.' },
          { title: 'Essential', description: 'Keeps your booking in the basket.', linkedCategory: 'necessary' },
          {
            title: 'Statistics',
            description: 'Tells us which crossings are looked up.',
            linkedCategory: 'statistics',
            cookieTable: { headers: { name: 'Name', purpose: 'Purpose', expires: 'Expires' }, body: [
              { name: 'visit_id', purpose: 'Counts visits', expires: '1 day' },
              { name: 'route_seen', purpose: 'Counts routes', expires: '6 months' },
            ] },
          },
          { title: 'Media', description: 'Loads the live map.', linkedCategory: 'media' },
          { title: 'Questions', description: 'Ask at the <a class="cc__link" href="/office.html">harbour office</a>.' },
        ],
      },
    },
  } },
});

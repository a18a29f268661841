function buildTours(release) {
  const note = (text) => (document.querySelector('body > footer').textContent = text);
  const quiet = (text, action) => ({ text, action, ...release.secondary });

  const basics = release.create();
  const next = { text: 'Next', action: basics.next };
  const back = quiet('Back', basics.back);
  release.add(basics, 'week', {
    title: 'Pick a week',
    text: 'Rotas run from Monday to Sunday.',
    buttons: [quiet('Skip', basics.cancel), ...(release.snooze ? [quiet('Remind me later', basics.cancel)] : []), next],
  });
  release.add(basics, 'shifts', { title: 'Fill the gaps', text: 'Shifts without a name wait here. <a href="#cover">How cover works</a>', buttons: [back, next] });
  release.add(basics, 'share', { title: 'Tell the team', text: 'Everyone gets their own copy.', buttons: [back, { text: release.finish, action: basics.complete }] });
  basics.on('complete', () => note(release.completed));
  basics.on('cancel', () => note('Tour skipped'));

  const news = release.create();
  release.add(news, 'shifts', { title: release.swapsTitle, text: 'New this month.', buttons: [{ text: 'Got it', action: news.complete }] });
  return { basics, news };
}

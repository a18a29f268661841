function setUpDelivery(options) {
  const $ = (selector) => document.querySelector(selector);
  const shared = { onlyCountries: ['gb', 'ie', 'at', 'be', 'fr', 'de', 'nl', 'es', 'se', 'ch'], separateDialCode: true, ...options };
  const mobile = intlTelInput($('#mobile'), { ...shared, initialCountry: 'gb' });
  const recipient = intlTelInput($('#recipient-phone'), { ...shared, initialCountry: 'ie' });

  $('#copy-number').onclick = () => {
    recipient.setCountry(mobile.getSelectedCountryData().iso2);
    $('#recipient-phone').value = $('#mobile').value;
  };
  $('#code-status').parentElement.querySelector('button').onclick = async () => {
    const { sent } = await (await fetch('/api/code.json')).json();
    $('#code-status').innerHTML = sent
      ? '<span class="note note-ok">Code sent to your phone</span>'
      : '<span class="note note-bad">Code could not be sent to your phone</span>';
  };
  $('#delivery').onsubmit = (event) => {
    event.preventDefault();
    Object.assign($('.field-error'), { hidden: $('#mobile').value !== '', textContent: 'Enter a mobile number' });
  };
}

function api(method, path, body) {
  return $.ajax({ method, url: '/api' + path, contentType: 'application/json', data: body && JSON.stringify(body) });
}

function flash(text) {
  $('#flash').text(text).prop('hidden', false);
}

$('button').button();

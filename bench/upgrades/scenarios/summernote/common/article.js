function editArticle({ insert, font }) {
  $('#article').summernote({
    height: 260,
    toolbar: [
      ['style', ['style']],
      ['font', font],
      ['fontsize', ['fontsize']],
      ['color', ['color']],
      ['para', ['ul', 'ol', 'paragraph']],
      ['table', ['table']],
      ['insert', insert],
      ['view', ['fullscreen', 'codeview', 'help']],
    ],
  });
  $('[data-says]').on('click', (event) => $('#outcome').text(event.target.dataset.says));
}

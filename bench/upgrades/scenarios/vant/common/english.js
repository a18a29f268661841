const ENGLISH = {
  confirm: 'Confirm',
  cancel: 'Cancel',
  vanPagination: { prev: 'Previous', next: 'Next' },
  vanSubmitBar: { label: 'Total:' },
};

const POPUP = '.swal2-popup';

export const swal = {
  popup: POPUP,
  message: '#swal2-content',
  input: `${POPUP} .swal2-content > input.swal2-input`,
  confirm: `${POPUP} .swal2-confirm`,
  close: '.swal2-header button',
  successIcon: '.swal2-icon.swal2-success',
} as const;

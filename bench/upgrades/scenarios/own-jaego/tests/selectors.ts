export const STOCK = {
  rows: '.tbl_list tbody tr',
  total: '#totalCnt',
  search: '.search_box .btn_search',
};

export const POPUP = {
  quantity: '#txtQty',
  ok: '.layer_pop .btn_ok',
};

export const RESULT = '#resultMsg';

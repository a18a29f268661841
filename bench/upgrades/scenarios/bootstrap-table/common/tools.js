const NAMES = ['Drill', 'Ladder', 'Sander', 'Jigsaw', 'Mower', 'Trowel'];
const TOOLS = Array.from({ length: 27 }, (_, i) => ({
  code: `T${101 + i}`,
  name: NAMES[i % NAMES.length],
  shed: ['East', 'West'][i % 2],
  deposit: 5 + ((i * 7) % 40),
}));

function showTools({ canLend, depositOf, ...options }) {
  $('#tools').bootstrapTable({
    data: TOOLS.map((tool) => ({ ...tool, deposit: depositOf(tool) })),
    toolbar: '#toolbar',
    search: true,
    searchTimeOut: 0,
    pagination: true,
    showColumns: true,
    showToggle: true,
    showPaginationSwitch: true,
    detailView: true,
    detailFormatter: (index, tool) => `${tool.code} is kept in the ${tool.shed} shed.`,
    columns: [
      { checkbox: true },
      { field: 'code', title: 'Code', sortable: true },
      { field: 'name', title: 'Tool', sortable: true },
      { field: 'shed', title: 'Shed' },
      { field: 'deposit', title: 'Deposit', sortable: true, formatter: (value) => `$${value}` },
      {
        field: 'actions',
        title: 'Actions',
        switchable: false,
        formatter: (value, tool) => `<a href="#history">History</a> ${canLend(tool) ? '<a href="#lend" class="lend">Lend</a>' : ''}`,
      },
    ],
    ...options,
  });
  $('#retire .confirm').on('click', () => {
    const values = $('#tools').bootstrapTable('getSelections').map((tool) => tool.code);
    $('#tools').bootstrapTable('remove', { field: 'code', values });
  });
}

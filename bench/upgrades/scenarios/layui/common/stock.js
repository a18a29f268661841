const PARTS = ['Hinge', 'Bracket', 'Castor', 'Dowel', 'Latch', 'Washer'];
const ITEMS = Array.from({ length: 18 }, (_, i) => ({ sku: `SK-${101 + i}`, name: PARTS[i % 6], count: 5 + ((i * 37) % 90) }));

function showStock({ canWriteOff, tools }) {
  layui.use(['table', 'form', 'layer', 'laydate'], () => {
    const { table, form, layer, laydate, $ } = layui;
    const button = (event, text) => `<a class="layui-btn layui-btn-xs" lay-event="${event}">${text}</a>`;
    form.render();
    laydate.render({ elem: '#counted', lang: 'en', value: '2024-03-12', trigger: 'click' });
    table.render({
      elem: '#stock',
      data: ITEMS,
      toolbar: true,
      defaultToolbar: tools,
      page: { limit: 5, limits: [5, 10] },
      limit: 5,
      cols: [[
        { type: 'checkbox' },
        { field: 'sku', title: 'SKU' },
        { field: 'name', title: 'Part' },
        { field: 'count', title: 'In stock', sort: true },
        { title: 'Actions', templet: (item) => button('move', 'Move') + (canWriteOff(item) ? button('writeOff', 'Write off') : '') },
      ]],
    });
    table.on('tool(stock)', (row) => {
      if (row.event !== 'writeOff') return;
      layer.confirm(`Write off ${row.data.sku}?`, { icon: 3, title: 'Please confirm', btn: ['Yes', 'No'] }, () => layer.msg('Written off', { icon: 1, time: 0 }));
    });
    $('#receive').on('click', () => layer.prompt({ title: 'Delivery note number', btn: ['Book in', 'Cancel'] }, async (value, index) => {
      const { booked } = await (await fetch('/api/delivery.json')).json();
      layer.close(index);
      layer.msg(booked ? 'Delivery booked in' : 'Delivery not booked in', { time: 0 });
    }));
  });
}

// A noodle bar's ordering page. Each release supplies its own template, the English texts and the delivery fee.
function takeaway(release) {
  return {
    template: document.querySelector('#view').textContent,
    data: () => ({
      screen: ['', '#delivery', '#account'].indexOf(location.hash),
      query: '',
      dishes: [
        { name: 'Miso ramen', note: 'Mild', price: 9, count: 1 },
        { name: 'Chilli udon', note: 'Hot', price: 8, count: 1 },
      ],
      street: '',
      phone: '',
      cutlery: false,
      doorstep: false,
      payment: 'Card',
      choosing: false,
      methods: [{ name: 'Card' }, { name: 'Cash' }, { name: 'Voucher' }],
      stars: 0,
      page: 1,
      fee: release.fee,
      outcome: '',
    }),
    computed: {
      shown() {
        return this.dishes.filter((dish) => dish.name.toLowerCase().includes(this.query.toLowerCase()));
      },
      total() {
        return this.dishes.reduce((sum, dish) => sum + dish.price * dish.count * 100, 0);
      },
    },
    methods: {
      pay(method) {
        this.payment = method.name;
        this.choosing = false;
      },
      order() {
        release.confirm({ title: 'Send this order?', message: 'The kitchen starts at once.' }).then(() => (this.outcome = 'Order sent'), () => {});
      },
    },
  };
}

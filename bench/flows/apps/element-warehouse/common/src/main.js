import Delivery from './Delivery.js';
import Settings from './Settings.js';
import Stock from './Stock.js';

Vue.createApp({
  components: { Delivery, Settings, Stock },
  data: () => ({ view: location.hash.slice(1) || 'Stock' }),
  template: `
    <el-menu mode="horizontal" :default-active="view" :ellipsis="false" @select="view = $event">
      <el-menu-item index="Stock">Stock</el-menu-item>
      <el-menu-item index="Delivery">Deliveries</el-menu-item>
      <el-menu-item index="Settings">Settings</el-menu-item>
    </el-menu>
    <el-main>
      <component :is="view" />
    </el-main>
  `,
})
  .use(ElementPlus)
  .mount('#app');

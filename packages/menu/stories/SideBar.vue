<script setup lang="ts">
import { ChartColumn, House, Package, Settings, ShoppingCart } from '@lucide/vue'
import { MtCheckbox } from '@mortise/checkbox'
import { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu } from '@mortise/menu'
import { ref } from 'vue'

const collapse = ref(false)
</script>

<template>
  <div class="stack" style="max-inline-size: 15rem">
    <MtCheckbox v-model="collapse" label="Collapse" />
    <MtMenu :collapse default-active="open" unique-opened aria-label="Shop">
      <MtMenuItem index="home" href="#home"
        ><House /><template #title>Overview</template></MtMenuItem
      >
      <MtSubMenu index="orders">
        <template #title><ShoppingCart /><span>Orders</span></template>
        <MtMenuItem index="open" href="#open">Open</MtMenuItem>
        <MtMenuItem index="shipped" href="#shipped">Shipped</MtMenuItem>
      </MtSubMenu>
      <MtSubMenu index="products">
        <template #title><Package /><span>Products</span></template>
        <MtMenuItem index="stock" href="#stock">Stock</MtMenuItem>
        <MtSubMenu index="woods">
          <template #title>Woods</template>
          <MtMenuItem index="oak" href="#oak">Oak</MtMenuItem>
          <MtMenuItem index="ash" href="#ash">Ash</MtMenuItem>
        </MtSubMenu>
      </MtSubMenu>
      <MtMenuItemGroup title="Workshop">
        <MtMenuItem index="reports" href="#reports" disabled
          ><ChartColumn /><template #title>Reports</template></MtMenuItem
        >
        <MtMenuItem index="settings" href="#settings"
          ><Settings /><template #title>Settings</template></MtMenuItem
        >
      </MtMenuItemGroup>
    </MtMenu>
  </div>
</template>

<script setup lang="ts">
import { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu } from '@mortise/menu'
</script>

<template>
  <div class="stack">
    <MtMenu mode="horizontal" default-active="home" aria-label="Site">
      <MtMenuItem index="home" href="#home">Home</MtMenuItem>
      <MtSubMenu index="shop">
        <template #title>Shop</template>
        <MtMenuItemGroup title="Furniture">
          <MtMenuItem index="shelves" href="#shelves">Shelves</MtMenuItem>
          <MtMenuItem index="tables" href="#tables">Tables</MtMenuItem>
        </MtMenuItemGroup>
        <MtSubMenu index="care">
          <template #title>Care</template>
          <MtMenuItem index="oils" href="#oils">Oils</MtMenuItem>
          <MtMenuItem index="waxes" href="#waxes">Waxes</MtMenuItem>
        </MtSubMenu>
      </MtSubMenu>
      <MtMenuItem index="contact" href="#contact">Contact</MtMenuItem>
    </MtMenu>

    <MtMenu
      mode="horizontal"
      default-active="week"
      menu-trigger="click"
      background-color="#1f2a44"
      text-color="#dfe4f0"
      active-text-color="#ffd479"
      aria-label="Planner"
    >
      <MtMenuItem index="jobs">Jobs</MtMenuItem>
      <MtSubMenu index="calendar">
        <template #title>Calendar</template>
        <MtMenuItem index="week">This week</MtMenuItem>
        <MtMenuItem index="month">This month</MtMenuItem>
      </MtSubMenu>
    </MtMenu>
  </div>
</template>

<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { MtBreadcrumb, MtBreadcrumbItem } from '@mortise/breadcrumb'
</script>

<template>
  <div class="stack">
    <MtBreadcrumb>
      <MtBreadcrumbItem href="#home">Home</MtBreadcrumbItem>
      <MtBreadcrumbItem href="#orders">Orders</MtBreadcrumbItem>
      <MtBreadcrumbItem>Order 1042</MtBreadcrumbItem>
    </MtBreadcrumb>
    <MtBreadcrumb :separator-icon="ChevronRight" aria-label="Category">
      <MtBreadcrumbItem href="#shop">Shop</MtBreadcrumbItem>
      <MtBreadcrumbItem href="#furniture">Furniture</MtBreadcrumbItem>
      <MtBreadcrumbItem href="#shelves">Shelves and bookcases</MtBreadcrumbItem>
      <MtBreadcrumbItem href="#oak">Oak wall shelf</MtBreadcrumbItem>
    </MtBreadcrumb>
  </div>
</template>

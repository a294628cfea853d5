<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDescriptions, MtDescriptionsItem } from '@mortise/descriptions'
import { MtTag } from '@mortise/tag'

const account = {
  Email: 'shop@example.com',
  Plan: 'Team',
  'Member since': 'March 2021',
  Language: 'English',
}
const parcel = {
  Weight: '2.4 kg',
  Size: '40 × 30 × 12 cm',
  Insured: 'Yes',
  Tracking: 'RR 4731 2482 9 GB',
}
</script>

<template>
  <div class="stack" style="gap: 2rem">
    <MtDescriptions title="Order 1042" border>
      <template #extra><MtButton size="small">Edit</MtButton></template>
      <MtDescriptionsItem label="Customer">Ash Outlet</MtDescriptionsItem>
      <MtDescriptionsItem label="Status"
        ><MtTag type="success" size="small">Paid</MtTag></MtDescriptionsItem
      >
      <MtDescriptionsItem label="Total" align="right" label-align="left"
        >€248.00</MtDescriptionsItem
      >
      <MtDescriptionsItem label="Delivery address" :span="2"
        >14 Harbour Street, Leith, Edinburgh</MtDescriptionsItem
      >
      <MtDescriptionsItem label="Carrier">Post</MtDescriptionsItem>
      <MtDescriptionsItem label="Note"
        >Ring twice, and leave the parcel with a neighbour if nobody answers.</MtDescriptionsItem
      >
    </MtDescriptions>
    <MtDescriptions title="Account" :column="2"
      ><MtDescriptionsItem v-for="(value, label) in account" :key="label" :label="label">{{
        value
      }}</MtDescriptionsItem></MtDescriptions
    >
    <MtDescriptions direction="vertical" border size="small"
      ><MtDescriptionsItem v-for="(value, label) in parcel" :key="label" :label="label">{{
        value
      }}</MtDescriptionsItem></MtDescriptions
    >
    <MtDescriptions direction="vertical" :column="4"
      ><MtDescriptionsItem v-for="(value, label) in parcel" :key="label" :label="label">{{
        value
      }}</MtDescriptionsItem></MtDescriptions
    >
  </div>
</template>

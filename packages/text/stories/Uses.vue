<script setup lang="ts">
import { MtText } from '@mortise/text'
</script>

<template>
  <div class="stack narrow">
    <div class="row">
      <MtText>Open</MtText><MtText type="primary">New</MtText><MtText type="success">Paid</MtText
      ><MtText type="info">Draft</MtText><MtText type="warning">Due</MtText
      ><MtText type="danger">Late</MtText>
    </div>
    <div class="row">
      <MtText size="large" tag="b">€199</MtText><MtText tag="del" type="info">€249</MtText
      ><MtText size="small" tag="mark">Until Friday</MtText>
    </div>
    <MtText truncated
      >Minutes of the quarterly meeting with the suppliers of the northern region.pdf</MtText
    >
    <MtText :line-clamp="2" tag="p"
      >The parcel was left with a neighbour at number 14, since nobody answered the door. The driver
      put a card through the letter box, and the customer has been told by email as well.</MtText
    >
  </div>
</template>

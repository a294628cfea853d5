import type { Component } from 'vue'
import { onDemand } from '../on-demand'
import Choice from './Choice.vue'
import Columns from './Columns.vue'
import Group from './Group.vue'
import List from './List.vue'
import NamedRows from './NamedRows.vue'
import Reference from './Reference.vue'

const CONTAINERS: Record<string, Component> = {
  group: Group,
  columns: Columns,
  list: List,
  map: NamedRows,
  choice: Choice,
  ref: Reference,
  tabs: /* @__PURE__ */ onDemand(() => import('./Tabs.vue').then((module) => module.default)),
  steps: /* @__PURE__ */ onDemand(() => import('./Steps.vue').then((module) => module.default)),
  table: /* @__PURE__ */ onDemand(() => import('./Table.vue').then((module) => module.default)),
}

export const containerOf = (type: string): Component | undefined =>
  Object.hasOwn(CONTAINERS, type) ? CONTAINERS[type] : undefined

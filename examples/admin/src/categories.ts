import { Anvil, Bolt, Hammer, Layers, Puzzle, TreePine } from '@lucide/vue'
import { computed, type Component } from 'vue'
import { CATEGORIES, type Category, type Group } from '../shared/model'
import { t } from './settings'

export const categoryIcons: Record<Category, Component> = {
  boards: TreePine,
  sheets: Layers,
  fixings: Bolt,
  fittings: Puzzle,
  handTools: Hammer,
  clamps: Anvil,
}

export const categoryTree = computed(() => {
  const node = (value: Group | Category) => ({ value, label: t.value.categories[value] })
  const groups = Object.keys(CATEGORIES) as Group[]
  return groups.map((group) => ({ ...node(group), children: CATEGORIES[group].map(node) }))
})

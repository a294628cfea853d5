<script setup lang="ts">
import { tokenOfColor, tokenOfSize } from '@mortise/design-library/internal'
import { lookOfLayer, walkLayers, type Layer, type Paint } from '@mortise/design/internal'
import { computed } from 'vue'
import { shown } from './gaps'

const props = defineProps<{ layer: Layer; parent?: Layer; tokens: Record<string, string> }>()

interface Fact {
  name: string
  value: string
  color?: string
  tokens?: string[]
}

/** Of a group, only the first few of each kind. */
const MOST = 6

const colorsOf = (paint: Paint): string[] =>
  paint.type === 'color'
    ? [paint.color]
    : paint.type === 'image'
      ? []
      : paint.stops.map(({ color }) => color)

function placeOf({ layer: { box, frame, rotation, opacity }, parent } = props): Fact[] {
  const facts = [{ name: 'Size', value: `${shown(frame.width)} × ${shown(frame.height)}` }]
  if (parent) {
    const [left, top] = [box.x - parent.box.x, box.y - parent.box.y]
    const [right, bottom] = [
      parent.box.width - left - box.width,
      parent.box.height - top - box.height,
    ]
    facts.push({
      name: 'In its parent',
      value: `Left ${shown(left)}, top ${shown(top)}, right ${shown(right)}, bottom ${shown(bottom)}`,
    })
  }
  if (rotation) facts.push({ name: 'Rotation', value: `${shown(rotation)}°` })
  if (opacity < 1) facts.push({ name: 'Opacity', value: `${Math.round(opacity * 100)}%` })
  return facts
}

function stylesOf({ fills, strokes, shadows, shape, text }: Layer): Fact[] {
  const { tokens } = props
  const colored = (name: string, color: string, more = ''): Fact => ({
    name,
    value: color + more,
    color,
    tokens: tokenOfColor(tokens, color),
  })
  const fonts =
    text?.lines.flatMap(({ runs }) => runs.filter((run) => run.text).map(({ font }) => font)) ?? []
  return [
    ...fills.flatMap(colorsOf).map((color) => colored('Fill', color)),
    ...strokes.flatMap(({ paint, width }) =>
      colorsOf(paint).map((color) => colored('Border', color, `, ${shown(width)} px`)),
    ),
    ...(shape?.radius && shape.form === 'rectangle'
      ? [
          {
            name: 'Radius',
            value: `${shown(shape.radius)} px`,
            tokens: tokenOfSize(tokens, shape.radius, /radius|round/i),
          },
        ]
      : []),
    ...shadows
      .filter(({ color }) => color.slice(7) !== '00')
      .map(({ x, y, blur, spread, color, isInner }) => ({
        name: 'Shadow',
        value: `${isInner ? 'inset ' : ''}${[x, y, blur, spread].map((each) => `${shown(each)}px`).join(' ')} ${color}`,
      })),
    ...fonts.flatMap(({ family, size, weight, lineHeight, color }) => [
      {
        name: 'Type',
        value: `${family} ${weight}, ${shown(size)}${lineHeight ? `/${shown(lineHeight)}` : ''} px`,
        tokens: tokenOfSize(tokens, size, /font|text|type/i),
      },
      colored('Text colour', color),
    ]),
  ]
}

const groups = computed(() => {
  const byName = new Map<string, Map<string, Fact>>()
  function add(fact: Fact): void {
    if (fact.color?.slice(7) === '00') return
    const known = byName.get(fact.name) ?? new Map<string, Fact>()
    if (known.size < MOST) byName.set(fact.name, known.set(fact.color ?? fact.value, fact))
  }
  placeOf().forEach(add)
  const { layer: chosen, tokens } = props
  // What a swatch inside it paints, a fill or an outline, depends on the mask that it lies under.
  for (const { kind, color, borderColor } of chosen.children.length
    ? lookOfLayer(chosen).leaves
    : []) {
    for (const [name, value] of [
      [kind === 'icon' ? 'Icon' : 'Fill', color],
      ['Border', borderColor],
    ])
      if (value && kind !== 'text')
        add({ name: name!, value, color: value, tokens: tokenOfColor(tokens, value) })
  }
  walkLayers([chosen], (layer) => {
    const facts = layer.opacity > 0 ? stylesOf(layer) : []
    facts.filter(({ name }) => layer === chosen || name !== 'Fill').forEach(add)
    return layer.opacity > 0
  })
  if (props.layer.text) add({ name: 'Text', value: props.layer.text.content })
  return byName
})
</script>

<template>
  <dl class="facts">
    <div v-for="[name, facts] in groups" :key="name">
      <dt>{{ name }}</dt>
      <dd v-for="{ value, color, tokens: names } in facts.values()" :key="value">
        <span v-if="color" class="swatch" :style="{ background: color }" />{{ value }}
        <code v-for="token in names?.slice(0, 2)" :key="token">{{ token }}</code>
      </dd>
    </div>
  </dl>
</template>

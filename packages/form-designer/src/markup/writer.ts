import type { ConfigItem, ConfigRule } from '@mortise/schema-form'
import { setPath, splitPath } from '@mortise/validator/values'
import { keyFor, freeKey } from '../keys'
import { controlOf, type Control } from './controls'
import { otherPath, propOf, valueAt, when, type Path } from './scope'
import { block, Code, element, escaped, isName, literal } from './syntax'

interface Place {
  path: Path
  /** The object whose first values this part of the form adds to, and the path in that. */
  values: object
  within: string[]
  disabled?: Code | true
}

const either = (a?: Code | true, b?: Code | true): Code | true | undefined =>
  a === true || b === true ? true : a && b ? new Code(`${a.text} || ${b.text}`) : (a ?? b)

/** Writes items as markup, and gathers what the script must declare for that. */
export class Writer {
  readonly declarations: string[] = []
  /** What the app must pass in, each with its type. */
  readonly props = new Map<string, string>()
  private readonly names = new Set(['model', 'props', 'emit', 'isBlank', 'isEmpty'])

  constructor(
    private readonly isOwn: (type: string) => boolean,
    private readonly texts: { add: string; remove: string },
  ) {}

  private nameFor(words: string): string {
    const wanted = keyFor(words.replace(/([a-z\d])([A-Z])/g, '$1 $2'))
    const name = freeKey(isName(wanted) ? wanted : `the${wanted}`, (each) => this.names.has(each))
    this.names.add(name)
    return name
  }

  private declare(words: string, value: string): Code {
    const name = this.nameFor(words)
    this.declarations.push(`const ${name} = ${value}`)
    return new Code(name)
  }

  items(items: ConfigItem[], place: Place): string[] {
    return items.flatMap((item) => {
      const keys = splitPath(
        item.columns || item.panes || ['divider', 'alert'].includes(item.type) ? '' : item.key,
      )
      const path = [...place.path, ...keys]
      const disabled = [item.disable, item.disabled]
        .map((each) => when(each, path))
        .reduce(either, place.disabled)
      const shows = item.visible === false ? new Code('false') : when(item.visible, path)
      const guard = { 'v-if': shows === true ? undefined : shows }
      return this.item(
        item,
        { ...place, path, within: [...place.within, ...keys], disabled },
        guard,
      )
    })
  }

  private item(item: ConfigItem, place: Place, guard: object): string[] {
    const { type, label, hint } = item
    const inside = (items: ConfigItem[]): string[] => this.items(items, place)
    if (this.isOwn(type)) return this.field(item, place, guard)
    switch (type) {
      case 'group':
        return element('fieldset', { ...guard }, [
          ...this.heading('legend', item),
          ...inside(item.formItemList!),
        ])
      case 'columns': {
        const whole = item.columns!.reduce((sum, { span = 1 }) => sum + span, 0)
        return element(
          'MtRow',
          { ...guard, gutter: 16 },
          item.columns!.flatMap(({ span = 1, formItemList }) =>
            element(
              'MtCol',
              { sm: Math.max(1, Math.floor((span / whole) * 24)) },
              inside(formItemList),
            ),
          ),
        )
      }
      case 'tabs':
        return element(
          'MtTabs',
          { ...guard },
          item.panes!.flatMap((pane) =>
            element('MtTabPane', { label: pane.label }, inside(pane.formItemList)),
          ),
        )
      case 'steps':
        return element(
          'MtWizard',
          { ...guard },
          item.panes!.flatMap((pane, at) =>
            element(
              'MtWizardStep',
              { title: pane.label ?? `${at + 1}`, description: pane.hint },
              inside(pane.formItemList),
            ),
          ),
        )
      case 'list':
      case 'table':
        return this.rows(item, place, guard)
      case 'divider':
        return element('MtDivider', { ...guard }, label ? [escaped(label)] : [])
      case 'alert':
        return element('MtAlert', {
          ...guard,
          type: item.subtype,
          title: label,
          description: hint,
          closable: false,
        })
      default:
        return this.field(item, place, guard)
    }
  }

  private heading(tag: string, { label, hint }: ConfigItem): string[] {
    return [
      ...(label ? element(tag, {}, [escaped(label)]) : []),
      ...(hint ? element('p', {}, [escaped(hint)]) : []),
    ]
  }

  private start({ values, within }: Place, value: unknown, type: string): void {
    const isPlain = ['string', 'boolean'].includes(type) && typeof value === type
    setPath(values, within, isPlain ? value : new Code(`${block(value, '  ')} as ${type}`))
  }

  private rows(item: ConfigItem, place: Place, guard: object): string[] {
    const { path, disabled } = place
    const index = new Code(
      ['index', 'inner', 'third'][path.filter((key) => key instanceof Code).length] ??
        `index${path.length}`,
    )
    const holder: { row?: unknown } = {}
    const inRow = { ...place, path: [...path, index], values: holder, within: ['row'] }
    const cells = item.formItemList!.map((each) =>
      this.items([item.type === 'table' ? { ...each, isCell: true } : each], inRow),
    )
    const make = this.declare(`new ${item.key} row`, `() => (${block(holder.row ?? {})})`).text
    const given = Array.isArray(item.value) ? item.value : []
    const rows = given.map((row) =>
      row && typeof row === 'object'
        ? new Code(
            Object.keys(row).length ? `{ ...${make}(), ${literal(row).slice(2)}` : `${make}()`,
          )
        : row,
    )
    this.start(place, rows, `ReturnType<typeof ${make}>[]`)

    const remove = element('MtButton', { disabled, '@click': new Code(`remove(${index.text})`) }, [
      escaped(this.texts.remove),
    ])
    const slot = { 'v-slot': new Code(`{ $index: ${index.text} }`) }
    const body =
      item.type === 'table'
        ? element('MtTable', { data: new Code(valueAt(path)), border: true }, [
            ...cells.flatMap((cell, at) =>
              element('MtTableColumn', { ...slot, label: item.formItemList![at].label }, cell),
            ),
            ...element('MtTableColumn', slot, remove),
          ])
        : element(
            'div',
            { 'v-for': new Code(`({ key }, ${index.text}) in fields`), key: new Code('key') },
            [...cells.flat(), ...remove],
          )
    const isFull = item.max === undefined ? undefined : new Code(`fields.length >= ${item.max}`)
    const list = {
      ...guard,
      'v-slot': new Code('{ fields, push, remove }'),
      prop: propOf(path),
      label: item.label,
      rules: this.rules(item, path, 'array', true),
    }
    return element('MtFieldArray', list, [
      ...this.heading('h3', item),
      ...body,
      ...element(
        'MtButton',
        { disabled: either(disabled, isFull), '@click': new Code(`push(${make}())`) },
        [escaped(item.addText ?? this.texts.add)],
      ),
    ])
  }

  private rules(
    item: ConfigItem,
    path: Path,
    valueType: string | undefined,
    isList = false,
  ): unknown[] | undefined {
    const given = (item.rules ?? []).map((rule): ConfigRule =>
      rule === 'required' ? { required: true } : typeof rule === 'string' ? { type: rule } : rule,
    )
    if (item.required && (isList || valueType === 'boolean'))
      given.unshift({ required: true, when: item.required })
    if (item.subtype === 'email' || item.subtype === 'url') given.push({ type: item.subtype })
    if (valueType === 'array' && (item.min ?? item.max) !== undefined)
      given.push({ min: item.min, max: item.max })
    const rules = given.map(({ when: condition = true, remote, ...rule }) => {
      const holds = when(condition, path) ?? new Code('false')
      if (remote)
        this.props.set('checkRemote', '(url: string, value: unknown) => Promise<boolean | string>')
      return {
        ...rule,
        type:
          rule.required && valueType === 'boolean'
            ? 'accepted'
            : (rule.type ??
              ((rule.min ?? rule.max ?? rule.len) === undefined ? undefined : valueType)),
        when: holds === true ? undefined : new Code(`() => ${holds.text}`),
        asyncValidator:
          remote &&
          new Code(
            `(_: unknown, value: unknown) => isBlank(value) || checkRemote(${this.url(remote, path)}, value)`,
          ),
      }
    })
    return rules.length ? rules : undefined
  }

  private url(template: string, own: Path): string {
    const parts = template
      .split(/\{([^{}]+)\}/)
      .map((part, at) =>
        at % 2
          ? `encodeURIComponent(${valueAt(otherPath(part, own))} ?? '')`
          : part && literal(part),
      )
    return parts.filter(Boolean).join(' + ')
  }

  private options(item: ConfigItem, path: Path): Code {
    if (!item.optionsUrl && !item.areaShortcut) {
      const options = (item.options ?? []).map((each) =>
        typeof each === 'object' || !/cascader|tree|auto/.test(item.type)
          ? each
          : { value: each, label: `${each}` },
      )
      return this.declare(
        `${path.findLast((key) => typeof key === 'string')} options`,
        block(options),
      )
    }
    const name = this.nameFor(`${item.key} options`)
    this.props.set(
      name,
      `{ value: string | number; label?: string }[] // from ${literal(item.optionsUrl ?? item.areaShortcut)}`,
    )
    return new Code(name)
  }

  private field(item: ConfigItem, place: Place, guard: object): string[] {
    const { path, disabled } = place
    const own: Control = {
      tag: 'component',
      blank: [null, 'unknown'],
      attributes: { is: new Code(`controls[${literal(item.type)}]`), ...item.props },
    }
    if (this.isOwn(item.type)) this.props.set('controls', 'Record<string, Component>')
    const { tag, blank, attributes, optionsAs } = this.isOwn(item.type) ? own : controlOf(item)!
    this.start(place, item.value === undefined ? blank[0] : item.value, blank[1])

    const valueType = blank[1].endsWith('[]')
      ? 'array'
      : /^(string|boolean|number)/.exec(optionsAs ? '' : blank[1])?.[0]
    const affixes = (['prepend', 'append'] as const).flatMap((side) =>
      item.type === 'input' && item[side]
        ? `<template #${side}>${escaped(item[side])}</template>`
        : [],
    )
    const control = element(
      tag,
      {
        'v-model': new Code(valueAt(path)),
        ...(optionsAs && { [optionsAs]: this.options(item, path) }),
        ariaLabel: item.isCell ? item.label : undefined,
        ...attributes,
      },
      affixes,
    )
    const required = valueType === 'boolean' ? undefined : when(item.required, path)
    return element(
      'MtFormItem',
      {
        ...guard,
        prop: propOf(path),
        label: item.isCell ? undefined : item.label,
        hint: item.hint,
        required,
        rules: this.rules(item, path, valueType),
        disabled,
      },
      control,
    )
  }
}

import {
  CLEARS_TO_UNDEFINED,
  EMPTY_VALUES,
  PLACING,
  POPUP_LOOK,
  TAG_LOOK,
  VALUE_EVENTS,
} from './common'
import type { Difference } from './types'

const MAP_OPTIONS = { props: 'Map the options to `{ value, label }`' }
const ON_INPUT = { '@input': '@update:model-value' }
const CHECKED = { checked: 'Start the model as ticked' }

export const FORMS: Record<string, Difference> = {
  'config-provider': {
    needless: 'z-index a11y keyboard-navigation experimental-features',
    cosmetic: 'button card link message',
    lacks: {
      'dialog table empty-values value-on-clear': 'Set it on each component',
      namespace: 'Classes always start with `mt-`',
    },
  },
  form: {
    defaults: [
      { prop: 'reset-scope', value: "'fields'", changesValues: true },
      { prop: 'validate-on', value: "'change'" },
      { prop: 'sparse', value: 'true' },
      {
        prop: 'submit-on-enter',
        value: 'false',
        when: ({ code }) => /rules|required|submit/i.test(code),
      },
    ],
    needless: 'validate-on-rule-change',
    cosmetic: 'require-asterisk-position',
    lacks: { 'scroll-into-view-options': 'Use `scroll-margin` in CSS' },
    checks: [
      {
        when: (usage) => /(@|on:)submit[\w.]*=["'][^"']|onSubmit\b/.test(usage.code.split('>')[0]),
        subject: '@submit',
        advice: 'It now comes after a check that passed, with the values in place of the event',
      },
    ],
    members: 'validate validateField resetFields clearValidate scrollToField setInitialValues',
    instance: 'FormInstance',
  },
  'form-item': {
    differs: '`validate()` takes no trigger',
    lacks: { 'validate-status': 'Set `error`, or use a rule' },
    members: 'validate resetField clearValidate',
    partOf: 'form',
  },
  button: {
    differs: 'A loading button keeps focus, and a submit button loads by itself',
    cosmetic: 'dark dashed auto-insert-space loading-icon',
  },
  'button-group': { cosmetic: 'direction' },
  input: {
    differs: '`clear()` emits `input` and `change`',
    cosmetic: 'clear-icon word-limit-position',
    needless: 'container-role',
    lacks: {
      'count-graphemes': 'Show your own count in the `suffix` slot',
      '#password-icon': 'Remove it',
    },
    checks: [
      {
        when: (usage) => /^[^>]*v-model[\w.]*\.number/.test(usage.code),
        subject: 'v-model.number',
        advice: "Emptied, the model is `null` and no longer `''`",
      },
    ],
    members: 'focus blur select clear',
  },
  'input-number': {
    ...VALUE_EVENTS,
    differs:
      '`step-strictly` leaves an untouched value alone. It fills its row, except in a sentence or with `inline`',
    defaults: [{ prop: 'clamp', value: 'true', changesValues: true }],
    checks: [
      {
        when: (usage) => /^[^>]*\s:?min="[1-9]/.test(usage.code),
        subject: 'min',
        advice:
          'Only what a person enters is clamped. A model that starts below `min`, or as text, stays so',
      },
    ],
    needless: 'disabled-scientific',
    cosmetic: 'align',
    stays: 'formatter parser',
    renamed: ON_INPUT,
    lacks: { '#decrease-icon #increase-icon': 'Remove it' },
    members: 'focus blur',
  },
  'input-otp': {
    stays: 'validator mask separator #separator @finish',
    cosmetic: 'type',
    members: 'focus blur',
  },
  checkbox: {
    ...VALUE_EVENTS,
    differs: "Boxes at a group's `min` or `max` keep focus and are still posted",
    lacks: CHECKED,
  },
  'checkbox-button': { ...VALUE_EVENTS, lacks: CHECKED },
  'checkbox-group': { ...VALUE_EVENTS, cosmetic: 'fill text-color tag', lacks: MAP_OPTIONS },
  radio: { ...VALUE_EVENTS },
  'radio-button': {},
  'radio-group': { ...VALUE_EVENTS, cosmetic: 'fill text-color', lacks: MAP_OPTIONS },
  switch: {
    ...VALUE_EVENTS,
    renamed: ON_INPUT,
    lacks: {
      '#active #inactive #active-action #inactive-action': 'Use the text and icon props',
    },
    checks: [
      {
        when: (usage) => usage.isIn('form-item') && usage.has('inactive-value'),
        subject: 'inactive-value',
        advice: 'A model that is neither value is no longer set to this one. Give it a start value',
      },
      {
        when: (usage) => usage.has('before-change'),
        subject: 'before-change',
        advice: 'A rejection still refuses, but is logged as a fault. Resolve `false`',
      },
    ],
  },
  select: {
    stricter: `${VALUE_EVENTS.stricter} #label`,
    differs:
      'Long lists are virtual. It opens with an option pointed at, so Down goes to the next. Tab chooses the match of a search. With `allow-create`, leaving the field keeps the text',
    defaults: [
      CLEARS_TO_UNDEFINED,
      { prop: 'default-first-option', value: 'false', when: (usage) => usage.has('filterable') },
      {
        prop: 'reserve-keyword',
        value: 'true',
        when: (usage) => usage.has('filterable') && usage.has('multiple'),
      },
    ],
    needless: `${PLACING} suffix-transition`,
    cosmetic: `${POPUP_LOOK} ${TAG_LOOK} popper-class remote-show-suffix automatic-dropdown loading-text no-match-text no-data-text`,
    stays: 'props empty-values @popup-scroll @end-reached #header #footer #tag #loading',
    members: 'focus blur',
  },
  option: { partOf: 'select' },
  'option-group': { partOf: 'select' },
  autocomplete: {
    differs: 'A plain array is narrowed to what contains the text',
    needless: `${PLACING} loop-navigation`,
    cosmetic: 'popper-style show-arrow clear-icon',
    members: 'focus blur close',
  },
  slider: {
    differs:
      'It never writes to the model by itself. A typed number out of range blocks the submit',
    needless: 'persistent debounce',
    cosmetic: 'tooltip-class',
  },
  rate: {
    differs: 'An empty model stays empty, and is not set to 0',
    ...VALUE_EVENTS,
    cosmetic:
      'low-threshold high-threshold colors void-color disabled-void-color icons void-icon disabled-void-icon text-color',
    checks: [
      {
        when: (usage) => usage.has('clearable'),
        subject: 'clearable',
        advice: 'Cleared, the model is `null` and no longer `0`',
      },
    ],
  },
  'color-picker': {
    ...VALUE_EVENTS,
    differs: 'A text field with a swatch. The model follows each move, with no OK button',
    needless: PLACING,
    cosmetic: 'popper-style',
    lacks: { ...EMPTY_VALUES, 'value-on-clear @clear': 'Cleared, `@change` gives `null`' },
    members: 'focus blur show hide',
  },
}

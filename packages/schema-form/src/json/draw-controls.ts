import type { ConfigItem } from '../core/types'
import type { Merged } from './merged'
import type { Spot } from './spot'

type Look = Partial<ConfigItem>

const FORMATS: Record<string, Look> = {
  email: { props: { inputmode: 'email' } },
  uri: { props: { inputmode: 'url' } },
  password: { subtype: 'password' },
  textarea: { subtype: 'textarea' },
}

/** Each control, and a value as it writes one. The first that the schema accepts is taken. */
const MOMENTS: Record<string, [Look, string][]> = {
  date: [[{ type: 'date' }, '2020-01-02']],
  'date-time': [
    [{ type: 'date', subtype: 'date-time' }, '2020-01-02T03:04:00+01:00'],
    [{ type: 'date', subtype: 'utc' }, '2020-01-02T03:04:00Z'],
    [{ type: 'date', subtype: 'datetime-local' }, '2020-01-02T03:04'],
  ],
  time: [
    [{ type: 'time', subtype: 'offset' }, '03:04:00+01:00'],
    [{ type: 'time' }, '03:04'],
  ],
}

export function drawText(merged: Merged): Look {
  const [min, max, format = ''] = [
    merged.bound('minLength'),
    merged.bound('maxLength'),
    merged.first('moment') ?? merged.first('format'),
  ]
  const moment =
    Object.hasOwn(MOMENTS, format) && MOMENTS[format].find(([, sample]) => merged.fits(sample))
  if (moment) return moment[0]
  const look = Object.hasOwn(FORMATS, format) ? FORMATS[format] : max! > 200 ? FORMATS.textarea : {}
  // A rule's pattern runs with no `u` flag, so only one of plain ASCII means the same there.
  const patterns = merged
    .all<string>('pattern')
    .filter(
      (each) =>
        !format && /^[ -~]{1,200}$/.test(each) && !/\\[pPu]\{|\[\^|(?<!\\)\.|\\[SWD]/.test(each),
    )
  const rules = [
    ...((min ?? max) === undefined || min! > max! ? [] : [{ min, max }]),
    ...patterns.map((pattern) => ({ pattern })),
  ]
  return { type: 'input', ...look, rules: rules.length ? rules : undefined }
}

export function drawNumber(merged: Merged): Look {
  const [min, max, step] = [
    merged.bound('minimum'),
    merged.bound('maximum'),
    merged.first<number>('multipleOf'),
  ]
  return {
    type: 'number',
    ...(min! > max! ? {} : { min, max }),
    step: step! > 0 ? step : undefined,
    rules: merged.isInteger ? ['integer'] : undefined,
  }
}

export function drawOptions(merged: Merged, { required }: Spot): Look {
  const options = merged.options!
  const values = options.map(({ value }) => value)
  // Consent is for a person to give.
  if (`${values}` === 'true' && values[0] === true && required === true)
    return { type: 'checkbox', required: true, value: false }
  if (values.length === 2 && values.every((each) => typeof each === 'boolean') && !options[0].label)
    return { type: 'checkbox' }
  return {
    type: 'select',
    options,
    value: required === true && values.length === 1 ? values[0] : undefined,
    props: { clearable: required !== true || merged.nullable, filterable: options.length > 10 },
  }
}

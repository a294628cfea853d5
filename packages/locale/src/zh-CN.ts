import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'zh-CN',
  dir: 'ltr',
  rules: {
    field: '此项',
    required: '{label}为必填项',
    invalid: '{label}无效',
    fault: '暂时无法校验{label}，请重试',
    pattern: '{label}格式不正确',
    enum: '{label}必须是以下之一：{enum}',
    string: '{label}必须是文本',
    number: '{label}必须是数字',
    integer: '{label}必须是整数',
    float: '{label}必须是小数',
    date: '{label}必须是有效的日期',
    email: '{label}必须是有效的邮箱地址',
    url: '{label}必须是有效的网址',
    min: '{label}不能小于 {min}',
    max: '{label}不能大于 {max}',
    range: '{label}必须在 {min} 到 {max} 之间',
    len: '{label}必须等于 {len}',
    minLength: '{label}至少需要 {min} 个字符',
    maxLength: '{label}不能超过 {max} 个字符',
    rangeLength: '{label}必须为 {min} 到 {max} 个字符',
    lenLength: '{label}必须为 {len} 个字符',
    minItems: '{label}至少需要 {min} 项',
    maxItems: '{label}不能超过 {max} 项',
    rangeItems: '{label}必须为 {min} 到 {max} 项',
    lenItems: '{label}必须为 {len} 项',
  },
  namedRules: {
    phone: '{label}必须是有效的电话号码',
    equals: '{label}不一致',
    accepted: '请同意{label}',
    numeric: '{label}只能包含数字',
  },
  errorSummary: {
    title: '有 {count} 个问题需要处理',
  },
  input: {
    clear: '清除',
    showPassword: '显示密码',
    hidePassword: '隐藏密码',
  },
  steps: {
    step: '第 {number} 步',
    wait: '未开始',
    process: '进行中',
    finish: '已完成',
    error: '有错误',
  },
}

export default locale

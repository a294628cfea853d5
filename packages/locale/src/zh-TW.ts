import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'zh-TW',
  dir: 'ltr',
  rules: {
    field: '此欄位',
    required: '{label}為必填欄位',
    invalid: '{label}無效',
    fault: '暫時無法驗證{label}，請再試一次',
    pattern: '{label}格式不正確',
    enum: '{label}必須是下列其中之一：{enum}',
    string: '{label}必須是文字',
    number: '{label}必須是數字',
    integer: '{label}必須是整數',
    float: '{label}必須是小數',
    date: '{label}必須是有效的日期',
    email: '{label}必須是有效的電子郵件地址',
    url: '{label}必須是有效的網址',
    min: '{label}不能小於 {min}',
    max: '{label}不能大於 {max}',
    range: '{label}必須介於 {min} 到 {max} 之間',
    len: '{label}必須等於 {len}',
    minLength: '{label}至少需要 {min} 個字元',
    maxLength: '{label}不能超過 {max} 個字元',
    rangeLength: '{label}必須為 {min} 到 {max} 個字元',
    lenLength: '{label}必須為 {len} 個字元',
    minItems: '{label}至少需要 {min} 項',
    maxItems: '{label}不能超過 {max} 項',
    rangeItems: '{label}必須為 {min} 到 {max} 項',
    lenItems: '{label}必須為 {len} 項',
  },
  namedRules: {
    phone: '{label}必須是有效的電話號碼',
    equals: '{label}不一致',
    accepted: '請同意{label}',
    numeric: '{label}只能包含數字',
  },
  errorSummary: {
    title: '有 {count} 個問題需要處理',
  },
  input: {
    clear: '清除',
    showPassword: '顯示密碼',
    hidePassword: '隱藏密碼',
  },
  steps: {
    step: '第 {number} 步',
    wait: '尚未開始',
    process: '進行中',
    finish: '已完成',
    error: '有錯誤',
  },
}

export default locale

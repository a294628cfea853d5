import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'ja',
  dir: 'ltr',
  rules: {
    field: 'この項目',
    required: '{label}は必須です',
    invalid: '{label}が正しくありません',
    fault: '{label}を確認できませんでした。もう一度お試しください',
    pattern: '{label}の形式が正しくありません',
    enum: '{label}は次のいずれかにしてください：{enum}',
    string: '{label}は文字列で入力してください',
    number: '{label}は数値で入力してください',
    integer: '{label}は整数で入力してください',
    float: '{label}は小数で入力してください',
    date: '{label}には有効な日付を入力してください',
    email: '{label}には有効なメールアドレスを入力してください',
    url: '{label}には有効なURLを入力してください',
    min: '{label}は{min}以上にしてください',
    max: '{label}は{max}以下にしてください',
    range: '{label}は{min}以上{max}以下にしてください',
    len: '{label}は{len}にしてください',
    minLength: '{label}は{min}文字以上で入力してください',
    maxLength: '{label}は{max}文字以内で入力してください',
    rangeLength: '{label}は{min}〜{max}文字で入力してください',
    lenLength: '{label}は{len}文字で入力してください',
    minItems: '{label}は{min}件以上必要です',
    maxItems: '{label}は{max}件以内にしてください',
    rangeItems: '{label}は{min}〜{max}件にしてください',
    lenItems: '{label}は{len}件にしてください',
  },
  namedRules: {
    phone: '{label}には有効な電話番号を入力してください',
    equals: '{label}が一致しません',
    accepted: '{label}への同意が必要です',
    numeric: '{label}は半角数字のみで入力してください',
  },
  errorSummary: {
    title: '{count}件の問題があります',
  },
  input: {
    clear: 'クリア',
    showPassword: 'パスワードを表示',
    hidePassword: 'パスワードを隠す',
  },
  steps: {
    step: 'ステップ{number}',
    wait: '未着手',
    process: '進行中',
    finish: '完了',
    error: 'エラーあり',
  },
}

export default locale

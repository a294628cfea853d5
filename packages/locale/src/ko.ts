import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'ko',
  dir: 'ltr',
  rules: {
    field: '입력',
    required: '{label} 항목은 필수입니다',
    invalid: '{label} 값이 올바르지 않습니다',
    fault: '{label} 값을 확인하지 못했습니다. 다시 시도해 주세요',
    pattern: '{label} 형식이 올바르지 않습니다',
    enum: '{label} 값은 다음 중 하나여야 합니다: {enum}',
    string: '{label} 값은 텍스트여야 합니다',
    number: '{label} 값은 숫자여야 합니다',
    integer: '{label} 값은 정수여야 합니다',
    float: '{label} 값은 소수여야 합니다',
    date: '{label} 값은 올바른 날짜여야 합니다',
    email: '{label} 값은 올바른 이메일 주소여야 합니다',
    url: '{label} 값은 올바른 웹 주소여야 합니다',
    min: '{label} 값은 {min} 이상이어야 합니다',
    max: '{label} 값은 {max} 이하여야 합니다',
    range: '{label} 값은 {min} 이상 {max} 이하여야 합니다',
    len: '{label} 값은 {len}이어야 합니다',
    minLength: '{label} 항목은 {min}자 이상이어야 합니다',
    maxLength: '{label} 항목은 {max}자 이하여야 합니다',
    rangeLength: '{label} 항목은 {min}~{max}자여야 합니다',
    lenLength: '{label} 항목은 {len}자여야 합니다',
    minItems: '{label} 항목은 {min}개 이상이어야 합니다',
    maxItems: '{label} 항목은 {max}개 이하여야 합니다',
    rangeItems: '{label} 항목은 {min}~{max}개여야 합니다',
    lenItems: '{label} 항목은 {len}개여야 합니다',
  },
  namedRules: {
    phone: '{label} 값은 올바른 전화번호여야 합니다',
    equals: '{label} 값이 일치하지 않습니다',
    accepted: '{label} 항목에 동의해야 합니다',
    numeric: '{label} 항목에는 숫자만 입력할 수 있습니다',
  },
  errorSummary: {
    title: '문제가 {count}개 있습니다',
  },
  input: {
    clear: '지우기',
    showPassword: '비밀번호 표시',
    hidePassword: '비밀번호 숨기기',
  },
  steps: {
    step: '{number}단계',
    wait: '시작 전',
    process: '진행 중',
    finish: '완료',
    error: '오류 있음',
  },
}

export default locale

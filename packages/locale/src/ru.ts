import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'ru',
  dir: 'ltr',
  rules: {
    field: 'Это поле',
    required: '{label}: укажите значение',
    invalid: '{label}: недопустимое значение',
    fault: '{label}: не удалось проверить. Повторите попытку',
    pattern: '{label}: неверный формат',
    enum: '{label}: выберите одно из значений: {enum}',
    string: '{label}: введите текст',
    number: '{label}: введите число',
    integer: '{label}: введите целое число',
    float: '{label}: введите дробное число',
    date: '{label}: введите корректную дату',
    email: '{label}: введите корректный адрес электронной почты',
    url: '{label}: введите корректный веб-адрес',
    min: '{label}: значение должно быть не меньше {min}',
    max: '{label}: значение должно быть не больше {max}',
    range: '{label}: значение должно быть от {min} до {max}',
    len: '{label}: значение должно быть равно {len}',
    minLength: {
      one: '{label}: нужно не менее {min} символа',
      few: '{label}: нужно не менее {min} символов',
      many: '{label}: нужно не менее {min} символов',
      other: '{label}: нужно не менее {min} символа',
    },
    maxLength: {
      one: '{label}: допустимо не более {max} символа',
      few: '{label}: допустимо не более {max} символов',
      many: '{label}: допустимо не более {max} символов',
      other: '{label}: допустимо не более {max} символа',
    },
    rangeLength: {
      one: '{label}: нужно от {min} до {max} символа',
      few: '{label}: нужно от {min} до {max} символов',
      many: '{label}: нужно от {min} до {max} символов',
      other: '{label}: нужно от {min} до {max} символа',
    },
    lenLength: {
      one: '{label}: требуется ровно {len} символ',
      few: '{label}: требуется ровно {len} символа',
      many: '{label}: требуется ровно {len} символов',
      other: '{label}: требуется ровно {len} символа',
    },
    minItems: {
      one: '{label}: нужно не менее {min} элемента',
      few: '{label}: нужно не менее {min} элементов',
      many: '{label}: нужно не менее {min} элементов',
      other: '{label}: нужно не менее {min} элемента',
    },
    maxItems: {
      one: '{label}: допустимо не более {max} элемента',
      few: '{label}: допустимо не более {max} элементов',
      many: '{label}: допустимо не более {max} элементов',
      other: '{label}: допустимо не более {max} элемента',
    },
    rangeItems: {
      one: '{label}: нужно от {min} до {max} элемента',
      few: '{label}: нужно от {min} до {max} элементов',
      many: '{label}: нужно от {min} до {max} элементов',
      other: '{label}: нужно от {min} до {max} элемента',
    },
    lenItems: {
      one: '{label}: требуется ровно {len} элемент',
      few: '{label}: требуется ровно {len} элемента',
      many: '{label}: требуется ровно {len} элементов',
      other: '{label}: требуется ровно {len} элемента',
    },
  },
  namedRules: {
    phone: '{label}: введите корректный номер телефона',
    equals: '{label}: значения не совпадают',
    accepted: '{label}: необходимо согласие',
    numeric: '{label}: допустимы только цифры',
  },
  errorSummary: {
    title: {
      one: 'Найдена {count} ошибка',
      few: 'Найдены {count} ошибки',
      many: 'Найдено {count} ошибок',
      other: 'Найдено {count} ошибки',
    },
  },
  input: {
    clear: 'Очистить',
    showPassword: 'Показать пароль',
    hidePassword: 'Скрыть пароль',
  },
  steps: {
    step: 'Шаг {number}',
    wait: 'Не начат',
    process: 'Выполняется',
    finish: 'Завершён',
    error: 'Есть ошибки',
  },
}

export default locale

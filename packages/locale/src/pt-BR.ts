import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'pt-BR',
  dir: 'ltr',
  rules: {
    field: 'Este campo',
    required: '{label}: preenchimento obrigatório',
    invalid: '{label}: valor inválido',
    fault: '{label}: não foi possível verificar. Tente novamente',
    pattern: '{label} não está no formato correto',
    enum: '{label} deve ser um destes valores: {enum}',
    string: '{label} deve ser um texto',
    number: '{label} deve ser um número',
    integer: '{label} deve ser um número inteiro',
    float: '{label} deve ser um número decimal',
    date: '{label} deve ser uma data válida',
    email: '{label} deve ser um endereço de e-mail válido',
    url: '{label} deve ser um endereço da web válido',
    min: '{label} deve ser no mínimo {min}',
    max: '{label} deve ser no máximo {max}',
    range: '{label} deve estar entre {min} e {max}',
    len: '{label} deve ser {len}',
    minLength: {
      one: '{label} deve ter pelo menos {min} caractere',
      other: '{label} deve ter pelo menos {min} caracteres',
    },
    maxLength: {
      one: '{label} deve ter no máximo {max} caractere',
      other: '{label} deve ter no máximo {max} caracteres',
    },
    rangeLength: {
      one: '{label} deve ter de {min} a {max} caractere',
      other: '{label} deve ter de {min} a {max} caracteres',
    },
    lenLength: {
      one: '{label} deve ter {len} caractere',
      other: '{label} deve ter {len} caracteres',
    },
    minItems: {
      one: '{label} deve ter pelo menos {min} item',
      other: '{label} deve ter pelo menos {min} itens',
    },
    maxItems: {
      one: '{label} deve ter no máximo {max} item',
      other: '{label} deve ter no máximo {max} itens',
    },
    rangeItems: {
      one: '{label} deve ter de {min} a {max} item',
      other: '{label} deve ter de {min} a {max} itens',
    },
    lenItems: {
      one: '{label} deve ter {len} item',
      other: '{label} deve ter {len} itens',
    },
  },
  namedRules: {
    phone: '{label} deve ser um número de telefone válido',
    equals: '{label} não confere',
    accepted: '{label}: é necessário aceitar',
    numeric: '{label} deve conter apenas dígitos',
  },
  errorSummary: {
    title: {
      one: 'Há {count} problema',
      other: 'Há {count} problemas',
    },
  },
  input: {
    clear: 'Limpar',
    showPassword: 'Mostrar senha',
    hidePassword: 'Ocultar senha',
  },
  steps: {
    step: 'Etapa {number}',
    wait: 'Não iniciada',
    process: 'Em andamento',
    finish: 'Concluída',
    error: 'Com erros',
  },
  checkbox: {
    required: 'Obrigatório',
  },
  inputNumber: {
    increase: 'Aumentar',
    decrease: 'Diminuir',
    unreadable: 'Digite um número como {example}',
    min: 'Digite {min} ou mais',
    max: 'Digite {max} ou menos',
  },
  select: {
    placeholder: 'Selecionar',
    clear: 'Limpar',
    remove: 'Remover {label}',
    loading: 'Carregando…',
    noData: 'Nenhuma opção',
    noMatch: 'Nenhum resultado',
    failed: 'Não foi possível carregar as opções',
    retry: 'Tentar novamente',
    results: {
      one: '{count} opção',
      other: '{count} opções',
    },
  },
  alert: {
    close: 'Fechar',
    info: 'Informação',
    success: 'Sucesso',
    warning: 'Aviso',
    error: 'Erro',
  },
  message: {
    confirm: 'OK',
    cancel: 'Cancelar',
  },
  wizard: {
    back: 'Voltar',
    next: 'Avançar',
    skip: 'Pular',
    submit: 'Enviar',
    optional: 'Opcional',
    skipped: 'Pulada',
    position: 'Etapa {number} de {total}',
  },
}

export default locale

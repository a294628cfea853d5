import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'es',
  dir: 'ltr',
  rules: {
    field: 'Este campo',
    required: '{label}: se requiere un valor',
    invalid: '{label}: el valor no es válido',
    fault: '{label}: no se pudo comprobar. Inténtalo de nuevo',
    pattern: '{label} no tiene el formato correcto',
    enum: '{label} debe ser uno de estos valores: {enum}',
    string: '{label} debe ser texto',
    number: '{label} debe ser un número',
    integer: '{label} debe ser un número entero',
    float: '{label} debe ser un número decimal',
    date: '{label} debe ser una fecha válida',
    email: '{label} debe ser una dirección de correo válida',
    url: '{label} debe ser una dirección web válida',
    min: '{label} debe ser como mínimo {min}',
    max: '{label} debe ser como máximo {max}',
    range: '{label} debe estar entre {min} y {max}',
    len: '{label} debe ser {len}',
    minLength: {
      one: '{label} debe tener al menos {min} carácter',
      other: '{label} debe tener al menos {min} caracteres',
    },
    maxLength: {
      one: '{label} debe tener como máximo {max} carácter',
      other: '{label} debe tener como máximo {max} caracteres',
    },
    rangeLength: {
      one: '{label} debe tener entre {min} y {max} carácter',
      other: '{label} debe tener entre {min} y {max} caracteres',
    },
    lenLength: {
      one: '{label} debe tener {len} carácter',
      other: '{label} debe tener {len} caracteres',
    },
    minItems: {
      one: '{label} debe tener al menos {min} elemento',
      other: '{label} debe tener al menos {min} elementos',
    },
    maxItems: {
      one: '{label} debe tener como máximo {max} elemento',
      other: '{label} debe tener como máximo {max} elementos',
    },
    rangeItems: {
      one: '{label} debe tener entre {min} y {max} elemento',
      other: '{label} debe tener entre {min} y {max} elementos',
    },
    lenItems: {
      one: '{label} debe tener {len} elemento',
      other: '{label} debe tener {len} elementos',
    },
  },
  namedRules: {
    phone: '{label} debe ser un número de teléfono válido',
    equals: '{label} no coincide',
    accepted: '{label}: es necesario aceptar',
    numeric: '{label} solo puede contener dígitos',
  },
  errorSummary: {
    title: {
      one: 'Hay {count} problema',
      other: 'Hay {count} problemas',
    },
  },
  input: {
    clear: 'Borrar',
    showPassword: 'Mostrar contraseña',
    hidePassword: 'Ocultar contraseña',
  },
  steps: {
    step: 'Paso {number}',
    wait: 'Sin empezar',
    process: 'En curso',
    finish: 'Completado',
    error: 'Con errores',
  },
  checkbox: {
    required: 'Obligatorio',
  },
  inputNumber: {
    increase: 'Aumentar',
    decrease: 'Disminuir',
    unreadable: 'Escribe un número como {example}',
    min: 'Escribe {min} o más',
    max: 'Escribe {max} o menos',
  },
  select: {
    placeholder: 'Seleccionar',
    clear: 'Borrar',
    remove: 'Quitar {label}',
    loading: 'Cargando…',
    noData: 'No hay opciones',
    noMatch: 'Sin coincidencias',
    failed: 'No se pudieron cargar las opciones',
    retry: 'Reintentar',
    results: {
      one: '{count} opción',
      other: '{count} opciones',
    },
  },
  alert: {
    close: 'Cerrar',
    info: 'Información',
    success: 'Correcto',
    warning: 'Advertencia',
    error: 'Error',
  },
  message: {
    confirm: 'Aceptar',
    cancel: 'Cancelar',
  },
  wizard: {
    back: 'Atrás',
    next: 'Siguiente',
    skip: 'Omitir',
    submit: 'Enviar',
    optional: 'Opcional',
    skipped: 'Omitido',
    position: 'Paso {number} de {total}',
  },
}

export default locale

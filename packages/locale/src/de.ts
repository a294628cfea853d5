import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'de',
  dir: 'ltr',
  rules: {
    field: 'Dieses Feld',
    required: '{label} ist erforderlich',
    invalid: '{label} ist ungültig',
    fault: '{label} konnte nicht geprüft werden. Bitte erneut versuchen',
    pattern: '{label} hat nicht das richtige Format',
    enum: '{label} muss einer dieser Werte sein: {enum}',
    string: '{label} muss Text sein',
    number: '{label} muss eine Zahl sein',
    integer: '{label} muss eine ganze Zahl sein',
    float: '{label} muss eine Dezimalzahl sein',
    date: '{label} muss ein gültiges Datum sein',
    email: '{label} muss eine gültige E-Mail-Adresse sein',
    url: '{label} muss eine gültige Webadresse sein',
    min: '{label} muss mindestens {min} sein',
    max: '{label} darf höchstens {max} sein',
    range: '{label} muss zwischen {min} und {max} liegen',
    len: '{label} muss {len} sein',
    minLength: '{label} muss mindestens {min} Zeichen lang sein',
    maxLength: '{label} darf höchstens {max} Zeichen lang sein',
    rangeLength: '{label} muss {min} bis {max} Zeichen lang sein',
    lenLength: '{label} muss {len} Zeichen lang sein',
    minItems: {
      one: '{label} muss mindestens {min} Eintrag haben',
      other: '{label} muss mindestens {min} Einträge haben',
    },
    maxItems: {
      one: '{label} darf höchstens {max} Eintrag haben',
      other: '{label} darf höchstens {max} Einträge haben',
    },
    rangeItems: {
      one: '{label} muss {min} bis {max} Eintrag haben',
      other: '{label} muss {min} bis {max} Einträge haben',
    },
    lenItems: {
      one: '{label} muss {len} Eintrag haben',
      other: '{label} muss {len} Einträge haben',
    },
  },
  namedRules: {
    phone: '{label} muss eine gültige Telefonnummer sein',
    equals: '{label} stimmt nicht überein',
    accepted: '{label}: Zustimmung erforderlich',
    numeric: '{label} darf nur Ziffern enthalten',
  },
  errorSummary: {
    title: {
      one: 'Es gibt {count} Problem',
      other: 'Es gibt {count} Probleme',
    },
  },
  input: {
    clear: 'Leeren',
    showPassword: 'Passwort anzeigen',
    hidePassword: 'Passwort verbergen',
  },
  steps: {
    step: 'Schritt {number}',
    wait: 'Nicht begonnen',
    process: 'In Bearbeitung',
    finish: 'Abgeschlossen',
    error: 'Enthält Fehler',
  },
  checkbox: {
    required: 'Erforderlich',
  },
  inputNumber: {
    increase: 'Erhöhen',
    decrease: 'Verringern',
    unreadable: 'Bitte eine Zahl wie {example} eingeben',
    min: 'Bitte mindestens {min} eingeben',
    max: 'Bitte höchstens {max} eingeben',
  },
  select: {
    placeholder: 'Auswählen',
    clear: 'Leeren',
    remove: '{label} entfernen',
    loading: 'Wird geladen…',
    noData: 'Keine Optionen',
    noMatch: 'Keine Treffer',
    failed: 'Die Optionen konnten nicht geladen werden',
    retry: 'Erneut versuchen',
    results: {
      one: '{count} Option',
      other: '{count} Optionen',
    },
  },
  alert: {
    close: 'Schließen',
    info: 'Hinweis',
    success: 'Erfolg',
    warning: 'Warnung',
    error: 'Fehler',
  },
  message: {
    confirm: 'OK',
    cancel: 'Abbrechen',
  },
  wizard: {
    back: 'Zurück',
    next: 'Weiter',
    skip: 'Überspringen',
    submit: 'Absenden',
    optional: 'Optional',
    skipped: 'Übersprungen',
    position: 'Schritt {number} von {total}',
  },
}

export default locale

import type { CompleteLocale } from './types'

const locale: CompleteLocale = {
  name: 'fr',
  dir: 'ltr',
  rules: {
    field: 'Ce champ',
    required: '{label} est obligatoire',
    invalid: '{label} n’est pas valide',
    fault: '{label} : vérification impossible. Réessayez',
    pattern: '{label} n’a pas le bon format',
    enum: '{label} doit être l’une de ces valeurs : {enum}',
    string: '{label} doit être du texte',
    number: '{label} doit être un nombre',
    integer: '{label} doit être un nombre entier',
    float: '{label} doit être un nombre décimal',
    date: '{label} doit être une date valide',
    email: '{label} doit être une adresse e-mail valide',
    url: '{label} doit être une adresse web valide',
    min: '{label} doit être au minimum {min}',
    max: '{label} doit être au maximum {max}',
    range: '{label} doit se situer entre {min} et {max}',
    len: '{label} doit valoir {len}',
    minLength: {
      one: '{label} doit contenir au moins {min} caractère',
      other: '{label} doit contenir au moins {min} caractères',
    },
    maxLength: {
      one: '{label} doit contenir au plus {max} caractère',
      other: '{label} doit contenir au plus {max} caractères',
    },
    rangeLength: {
      one: '{label} doit contenir de {min} à {max} caractère',
      other: '{label} doit contenir de {min} à {max} caractères',
    },
    lenLength: {
      one: '{label} doit contenir {len} caractère',
      other: '{label} doit contenir {len} caractères',
    },
    minItems: {
      one: '{label} doit contenir au moins {min} élément',
      other: '{label} doit contenir au moins {min} éléments',
    },
    maxItems: {
      one: '{label} doit contenir au plus {max} élément',
      other: '{label} doit contenir au plus {max} éléments',
    },
    rangeItems: {
      one: '{label} doit contenir de {min} à {max} élément',
      other: '{label} doit contenir de {min} à {max} éléments',
    },
    lenItems: {
      one: '{label} doit contenir {len} élément',
      other: '{label} doit contenir {len} éléments',
    },
  },
  namedRules: {
    phone: '{label} doit être un numéro de téléphone valide',
    equals: '{label} ne correspond pas',
    accepted: '{label} : votre accord est requis',
    numeric: '{label} ne doit contenir que des chiffres',
  },
  errorSummary: {
    title: {
      one: 'Il y a {count} problème',
      other: 'Il y a {count} problèmes',
    },
  },
  input: {
    clear: 'Effacer',
    showPassword: 'Afficher le mot de passe',
    hidePassword: 'Masquer le mot de passe',
  },
  steps: {
    step: 'Étape {number}',
    wait: 'Non commencée',
    process: 'En cours',
    finish: 'Terminée',
    error: 'Contient des erreurs',
  },
  checkbox: {
    required: 'Obligatoire',
  },
  inputNumber: {
    increase: 'Augmenter',
    decrease: 'Diminuer',
    unreadable: 'Saisissez un nombre tel que {example}',
    min: 'Saisissez {min} ou plus',
    max: 'Saisissez {max} ou moins',
  },
  select: {
    placeholder: 'Choisir',
    clear: 'Effacer',
    remove: 'Retirer {label}',
    loading: 'Chargement…',
    noData: 'Aucune option',
    noMatch: 'Aucun résultat',
    failed: 'Impossible de charger les options',
    retry: 'Réessayer',
    results: {
      one: '{count} option',
      other: '{count} options',
    },
  },
  alert: {
    close: 'Fermer',
    info: 'Information',
    success: 'Succès',
    warning: 'Avertissement',
    error: 'Erreur',
  },
  message: {
    confirm: 'OK',
    cancel: 'Annuler',
  },
  wizard: {
    back: 'Retour',
    next: 'Suivant',
    skip: 'Passer',
    submit: 'Envoyer',
    optional: 'Facultative',
    skipped: 'Passée',
    position: 'Étape {number} sur {total}',
  },
}

export default locale

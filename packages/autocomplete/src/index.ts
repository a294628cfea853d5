import { withInstall, type Installable } from '@mortise/utils'
import Autocomplete from './Autocomplete.vue'

export const MtAutocomplete: Installable<typeof Autocomplete> =
  /* @__PURE__ */ withInstall(Autocomplete)
export default MtAutocomplete

export type { AutocompleteFetch, AutocompleteItem, AutocompleteProps } from './types'

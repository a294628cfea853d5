/** A value of the `data-theme` attribute. */
export type ThemeMode = 'light' | 'dark' | 'auto'

/** A value of the `data-density` attribute. */
export type Density = 'default' | 'compact'

/** A value of the `data-tone` attribute, which derives the `--mt-tone-*` shades on an element. */
export type Tone = 'primary' | 'success' | 'warning' | 'danger' | 'info'

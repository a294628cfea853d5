export const carriesFiles = (data: DataTransfer | null): data is DataTransfer =>
  !!data && [...data.types].includes('Files')

/** The files of a drop or a paste, and the names of its folders, which pose as files. */
export function readTransfer({ files, items }: DataTransfer): [files: File[], folders: string[]] {
  const entries = [...(items ?? [])].filter(({ kind }) => kind === 'file')
  const isFolder = (_: File, at: number): boolean =>
    !!entries[at]?.webkitGetAsEntry?.()?.isDirectory
  const folders = [...files].filter(isFolder)
  return [[...files].filter((file) => !folders.includes(file)), folders.map(({ name }) => name)]
}

// Jest runs on the workspace's Vue, or on the one that MORTISE_VUE names, from a folder of its own.
const { join } = require('node:path')

const root = join(__dirname, '../..')

exports.folderOf = (version) => join(root, 'node_modules/.cache/vue', version)
exports.vueHome = process.env.MORTISE_VUE ? exports.folderOf(process.env.MORTISE_VUE) : root

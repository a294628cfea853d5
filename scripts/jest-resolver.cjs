// Gives every importer the same Vue, test utilities and stores included.
const { vueHome } = require('./vue/under-test.cjs')

const VUE = /^(vue$|vue\/|@vue\/(compiler-|runtime-|reactivity|server-renderer|shared))/

module.exports = (request, options) =>
  options.defaultResolver(request, VUE.test(request) ? { ...options, basedir: vueHome } : options)

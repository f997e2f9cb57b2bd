import { defineNuxtModule, resolveFiles } from 'nuxt/kit'
import { buildTree, toVueRouter4 } from 'unrouting'
import { findInFeatures } from '../config/features'

/** Routes each feature's pages/ as if its files were in app/pages, with Nuxt's own library. */
export default defineNuxtModule({
  meta: { name: 'feature-pages' },
  setup(_options, nuxt) {
    const appPages = `${nuxt.options.srcDir}/pages`
    const pattern = `**/*{${nuxt.options.extensions.join(',')}}`

    nuxt.hook('pages:extend', async (pages) => {
      // Of two files for one page, the lower `priority` wins.
      const roots = findInFeatures('pages', 'app/pages').reverse()
      const found = await Promise.all(roots.map((root) => resolveFiles(root, pattern)))
      const files = found.flatMap((paths, priority) => paths.map((path) => ({ path, priority })))
      const modes = ['client']
      const routes = toVueRouter4(buildTree(files, { roots, modes }), { attrs: { mode: modes } })
      const addedByHooks = pages.filter(({ file }) => !file?.startsWith(`${appPages}/`))
      pages.splice(0, pages.length, ...(routes as typeof pages), ...addedByHooks)
    })

    // Nuxt looks for new pages in app/pages only, but reads them all again when one changes.
    nuxt.hook('builder:watch', async (event, path) => {
      if (event !== 'add' || !/features\/[^/]+\/[^/]+\/pages\//.test(path)) return
      await nuxt.callHook('builder:watch', 'change', `${appPages}/[tenant].vue`)
    })
  },
})

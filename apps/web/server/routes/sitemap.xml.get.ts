// Each page names its translations itself, in `usePublicPage`.
export default defineEventHandler((event) => {
  const config = useRuntimeConfig()
  const urls = config.languages.supported.flatMap((locale) =>
    config.publicPages.map((page) => new URL(`/${locale}${page}`, config.public.appUrl)),
  )

  setResponseHeader(event, 'Content-Type', 'application/xml; charset=utf-8')
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...urls.map(({ href }) => `  <url><loc>${href}</loc></url>`),
    '</urlset>\n',
  ].join('\n')
})

import { checkout, git } from './support/commands.ts'

/** The last release. */
export const RELEASE = 'f9ae9516427f777b01b4c63b457b20a09349d0f9'

/** Why this checkout cannot be compared with the release, if it cannot. */
export async function obstacle() {
  try {
    await git(checkout, 'merge-base', '--is-ancestor', RELEASE, 'HEAD')
  } catch {
    return `Git finds no release ${RELEASE.slice(0, 7)} behind HEAD: this is a shallow clone, or a product without Tenon's history.`
  }
  const nameAt = async (commit: string) =>
    JSON.parse(await git(checkout, 'show', `${commit}:package.json`)).name
  if ((await nameAt('HEAD')) !== (await nameAt(RELEASE))) {
    return "This is a product made from Tenon, and the release is Tenon's own."
  }
}

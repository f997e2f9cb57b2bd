import { newAddress, PASSWORD, signIn, signOut } from '../support/accounts.ts'
import { mailedLink } from '../support/inbox.ts'
import { expect, expectAccessible, test, visit } from '../support/test.ts'
import { confirmAddress, startOrganisation, subscribeToStarter } from '../support/organisations.ts'

/** The invitation page asks who is signed in, and a visitor is nobody. */
const VISITOR = /status of 401.*auth\/me/

async function invite(page, text) {
  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: 'Invite', exact: true }).click()
  await dialog.getByLabel('Email addresses').fill(text)
  await dialog.getByRole('button', { name: 'Send invitations' }).click()
  await expect(dialog.getByRole('log')).toContainText('Invited')
}

test('someone is invited, signs up through the mail, gets another role and is removed', async ({
  page,
  otherPage: guest,
  allowError,
}) => {
  allowError(VISITOR)
  // What the guest's open page is told once they have lost a permission, then their membership.
  allowError(/status of 403|status of 404.*\/api\/v1\/tenant\)/)
  const dialog = page.getByRole('dialog')
  const [email, unwanted] = [newAddress(), newAddress()]
  await confirmAddress(page, await startOrganisation(page, 'Crew', '/team/invitations'))
  await expect(page.getByText('Seats used: 1 of 1')).toBeVisible()
  await page.getByRole('link', { name: 'Upgrade the plan' }).click()
  await subscribeToStarter(page)

  await visit(page, '/en/crew/team/invitations')
  await invite(page, `Name\tEmail\nGuest\t${email}\nTypo\ttypo@example\nOther\t${unwanted}`)
  await expect(dialog.getByLabel('Email addresses')).toHaveValue('typo@example')
  await expect(dialog.getByText('Seats used: 3 of 5')).toBeVisible()
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Close' }).click()

  const row = page.getByRole('listitem').filter({ hasText: unwanted })
  await row.getByRole('button', { name: 'Resend' }).click()
  await expect(page.getByText('Invitation sent again', { exact: true })).toBeVisible()
  await row.getByRole('button', { name: 'Revoke' }).click()
  await dialog.getByRole('button', { name: 'Revoke' }).click()
  await expect(row).toContainText('Revoked')
  await expect(page.getByText('Seats used: 2 of 5')).toBeVisible()
  await expectAccessible(page)

  await visit(guest, await mailedLink(page, email, '/invitations'))
  await expect(guest.getByLabel('Email', { exact: true })).toHaveValue(email)
  await expectAccessible(guest)
  await guest.getByLabel('Your name').fill('Test Guest')
  await guest.getByLabel('Password').fill(PASSWORD)
  await guest.getByRole('button', { name: 'Create account' }).click()
  await expect(guest).toHaveURL('/en/crew')
  await guest.getByRole('link', { name: 'Team', exact: true }).click()
  await expect(guest.getByRole('button', { name: 'Leave' })).toBeVisible()
  await expect(guest.getByRole('button', { name: /Invite|Remove/ })).toHaveCount(0)

  async function giveRole(name) {
    await page.getByRole('combobox', { name: 'Role of Test Guest' }).click()
    await expect(page.getByRole('option')).toHaveText(['Admin', 'Member'])
    const answer = page.waitForResponse(/team\/members\//)
    await page.getByRole('option', { name }).click()
    await answer
  }
  await page.getByRole('link', { name: 'Members' }).click()
  await giveRole('Admin')
  await expectAccessible(page)
  await guest.reload()
  await expect(guest.getByRole('button', { name: 'Invite' })).toBeVisible()

  await giveRole('Member')
  await guest.getByRole('link', { name: 'Invitations' }).click()
  await expect(guest).toHaveURL('/en/crew')
  await expect(guest.getByText(/^Your permissions .* have changed/)).toBeVisible()

  await page.getByRole('button', { name: 'Remove Test Guest' }).click()
  await dialog.getByRole('button', { name: 'Remove' }).click()
  await expect(page.getByText('1 result')).toBeVisible()
  await guest.getByRole('link', { name: 'Team', exact: true }).click()
  await expect(guest.getByRole('heading', { name: 'You are not in an organisation' })).toBeVisible()
})

test('someone with an account signs in to accept, becomes the owner, and the former owner leaves', async ({
  page,
  otherPage: heir,
  allowError,
}) => {
  allowError(VISITOR)
  // The page may be catching up on the transfer just as its user leaves.
  allowError(/status of 403/)
  const dialog = page.getByRole('dialog')
  const email = await startOrganisation(heir, 'Homestead')
  await confirmAddress(page, await startOrganisation(page, 'Estate', '/billing'))
  await subscribeToStarter(page)
  await visit(page, '/en/estate/team')
  await invite(page, email)
  const link = await mailedLink(page, email, '/invitations')

  await signOut(heir)
  await signIn(heir, 'member@example.test')
  await expect(heir).toHaveURL('/en/acme')
  // Safari clears a site's storage after a week, and keeps its session cookie.
  await heir.evaluate('localStorage.clear()')
  await visit(heir, link)
  await heir.getByRole('button', { name: 'Sign out and continue' }).click()
  await heir.getByRole('link', { name: 'Sign in to accept' }).click()
  await signIn(heir, email)
  await heir.getByRole('button', { name: 'Accept the invitation' }).click()
  await expect(heir).toHaveURL('/en/estate')

  await page.reload()
  await page.getByRole('button', { name: /^Transfer ownership to/ }).click()
  await dialog.getByRole('button', { name: 'Transfer ownership' }).click()
  await expect(page.getByRole('listitem').filter({ hasText: '(you)' })).toContainText('Admin')
  await page.getByRole('button', { name: 'Leave' }).click()
  await dialog.getByRole('button', { name: 'Leave' }).click()
  await expect(page.getByRole('heading', { name: 'You are not in an organisation' })).toBeVisible()
})

test('a role is made, changed and deleted, and the built-in ones cannot be', async ({ page }) => {
  const dialog = page.getByRole('dialog')
  const role = page.getByRole('article', { name: '<b>Auditor</b>' })
  await startOrganisation(page, 'Guild', '/team/roles')
  await expect(page.getByRole('article')).toHaveCount(3)
  await expect(page.getByRole('article').getByRole('button')).toHaveCount(0)

  await page.getByRole('button', { name: 'New role' }).click()
  await dialog.getByLabel('Name').fill('<b>Auditor</b>')
  await dialog.getByRole('checkbox', { name: 'Invite people' }).check()
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Save' }).click()

  await role.getByRole('button', { name: 'Edit' }).click()
  await dialog.getByRole('checkbox', { name: 'Invite people' }).uncheck()
  await dialog.getByRole('checkbox', { name: 'See the settings' }).check()
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect(role.getByRole('listitem')).toHaveText(['See the settings'])
  await expectAccessible(page)

  await role.getByRole('button', { name: 'Delete' }).click()
  await dialog.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByRole('article')).toHaveCount(3)
})

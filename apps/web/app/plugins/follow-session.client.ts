import { useFollowSession } from '~/features/foundation/auth'

export default defineNuxtPlugin({
  name: 'follow-session',
  dependsOn: ['api'],
  setup: useFollowSession,
})

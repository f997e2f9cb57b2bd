export { formatRelease, type Release, type Terms } from '@repo/features'

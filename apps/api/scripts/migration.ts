export { demandsIn, lossesIn, migrationBetween, migrationFolder } from '@repo/features/migration'

<script setup lang="ts">
import { channelKey, notificationTypes, type SettingValues } from '@repo/contracts'
import { fieldOf } from '../composables/use-settings'

const CHANNELS = ['in_app', 'mail'] as const

const values = defineModel<SettingValues>({ required: true })
const { t } = useI18n()

const rows = Object.keys(notificationTypes).map((type) => ({
  type,
  cells: CHANNELS.map((channel) => ({ channel, name: fieldOf(channelKey(type, channel)) })),
}))
</script>

<template>
  <table class="w-full text-sm">
    <thead>
      <tr class="*:pb-2 *:font-medium *:text-highlighted">
        <th scope="col" class="text-start">{{ t('layeredSettings.when') }}</th>
        <th v-for="channel in CHANNELS" :key="channel" scope="col" class="w-20">
          {{ t(`layeredSettings.channels.${channel}`) }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ type, cells } in rows" :key="type" class="border-t border-default *:py-2.5">
        <th scope="row" class="text-start font-normal">{{ t(`notificationTypes.${type}`) }}</th>
        <td v-for="{ channel, name } in cells" :key="channel" class="text-center">
          <input
            v-if="name in values"
            v-model="values[name]"
            type="checkbox"
            class="size-4 align-middle accent-primary"
            :aria-label="`${t(`notificationTypes.${type}`)}, ${t(`layeredSettings.channels.${channel}`)}`"
          />
          <span v-else class="text-muted">{{ t('layeredSettings.always') }}</span>
        </td>
      </tr>
    </tbody>
  </table>
</template>

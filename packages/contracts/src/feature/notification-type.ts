export type NotificationChannel = 'in_app' | 'mail'

/** Its title is the API's message `notifications.<type>`. */
export interface NotificationType {
  /** The event that causes it, if that has another name than the type. */
  on?: string
  /** Only when the event changed this field, or says nothing of changes, as one for a new row does. */
  whenChanged?: string
  /**
   * The members with a permission, or the user whose id is in a field of the payload. Whoever
   * caused the event is left out, and so is anyone who may not see it.
   */
  to: `${string}.${string}` | { field: string }
  /** Unless the user or their tenant has chosen otherwise. */
  channels: readonly NotificationChannel[]
  /** For security and billing: the entry under `mail` that is sent whatever was chosen. */
  requiredMail?: string
  /** Under the tenant's URL. By default, that of the event's row. */
  page?: `/${string}`
  /** The payload's fields that the title uses. It also has `{tenant}` and `{person}`. */
  values?: readonly string[]
  /** Events that agree in these fields notify once between them. */
  once?: readonly string[]
}

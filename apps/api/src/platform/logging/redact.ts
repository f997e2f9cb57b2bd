import { truncate } from '@repo/contracts'

const SECRETS = [
  /(?<=:\/\/)\S+(?=@)/g,
  /(?<=\b(?:[sr]k|whsec)_)[\w*]+/g,
  /(?<=\b(?:token|secret|password|key)["']?\s*[=:]\s*["']?)[^\s&"']+/gi,
  /(?<=\bBearer )\S+/g,
  // Longer than a UUID, and so than any id that helps to find the cause.
  /[\w+/-]{40,}=*/g,
]

/** An error's message for a screen. Other people's libraries quote what they were given. */
export function redact(message: string): string {
  return SECRETS.reduce((text, secret) => text.replace(secret, '…'), truncate(message, 2000))
}

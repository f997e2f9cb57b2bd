type Answer = (isProved: boolean) => void

/** Holds back the calls that need a fresh sign-in, until `ProofDialog` has an answer. */
export function useProof() {
  const waiting = useState<Answer[]>('auth:proof', () => [])

  const hasSessionEnded = useState('auth:session-ended', () => false)
  const ask = () => new Promise<boolean>((resolve) => waiting.value.push(resolve))
  function askToSignIn() {
    hasSessionEnded.value = true
    return ask()
  }

  const answer: Answer = (isProved) => {
    hasSessionEnded.value = false
    for (const resolve of waiting.value.splice(0)) resolve(isProved)
  }

  return {
    isAsking: computed(() => waiting.value.length > 0),
    hasSessionEnded,
    ask,
    askToSignIn,
    answer,
  }
}

/** Resolves when the element's present animations have ended, or at once if it has none. */
export async function afterMotion(element: Element): Promise<void> {
  const finite = (element.getAnimations?.() ?? []).filter(
    ({ effect }) => effect?.getTiming().iterations !== Infinity,
  )
  await Promise.allSettled(finite.map(({ finished }) => finished))
}

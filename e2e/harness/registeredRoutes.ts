import type { Page } from '@playwright/test';

/** The route of every station in an open portal. The shell exposes no list, so this asks Piral through React's tree. */
export function registeredRoutes(page: Page): Promise<string[]> {
  return page.getByRole('main').evaluate((main) => {
    let [, fiber] = Object.entries(main).find(([key]) => key.startsWith('__reactFiber')) ?? [];
    while (!fiber.memoizedProps?.instance) fiber = fiber.return;
    const { context } = fiber.memoizedProps.instance;
    return context.readState((state: { registry: { pages: object } }) =>
      Object.keys(state.registry.pages),
    );
  });
}

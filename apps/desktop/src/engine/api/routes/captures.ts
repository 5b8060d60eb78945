import type { Captures } from '../../capture/captures.ts';
import { api } from './implementer.ts';

export function captureRoutes(captures: Captures) {
  const routes = api.captures;
  return routes.router({
    list: routes.list.handler(() => captures.list()),
    plan: routes.plan.handler(async ({ input }) => {
      const { phone, source, notices } = await captures.plan(input);
      return { serial: phone.serial, source, notices };
    }),
    start: routes.start.handler(({ input, signal }) => captures.start(input, signal)),
    pause: routes.pause.handler(({ input }) => captures.pause(input.sessionId)),
    resume: routes.resume.handler(({ input }) => captures.resume(input.sessionId)),
    stop: routes.stop.handler(({ input }) => captures.stop(input.sessionId, input.force)),
    mark: routes.mark.handler(({ input: { sessionId, ...marks } }) => captures.mark(sessionId, marks)),
    still: routes.still.handler(({ input }) => captures.still(input.serial)),
  });
}

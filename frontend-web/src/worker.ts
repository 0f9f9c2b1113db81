// The worker, in which the machine runs. It answers the page's requests one at a time, in order.

import type { Greeting, Reply, Request } from "./protocol/calls.ts";
import { failureOf } from "./protocol/launch.ts";
import { withoutFolders } from "./protocol/paths.ts";
import { startService, type Service } from "./worker/service.ts";

function tell(reply: Reply): void {
  postMessage(reply);
}

async function answer(service: Promise<Service>, request: Request): Promise<void> {
  const { id } = request;
  try {
    tell({ kind: "value", id, value: await (await service)(request) });
  } catch (error) {
    const { message, offers } = failureOf(error);
    tell({ kind: "failure", id, failure: { message: withoutFolders(message), offers } });
  }
}

onmessage = ({ data: { realm } }: MessageEvent<Greeting>) => {
  const service = startService(realm, tell).catch((error: unknown) => {
    throw new Error(`Backplane could not be loaded. ${failureOf(error).message}`);
  });
  let answered: Promise<unknown> = service.catch(() => undefined);
  onmessage = ({ data }: MessageEvent<Request>) => {
    answered = answered.then(() => answer(service, data));
  };
};

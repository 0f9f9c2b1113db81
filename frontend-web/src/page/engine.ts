import type { Greeting, Reply, Request, WorkerCalls } from "../protocol/calls.ts";
import { Refusal } from "../protocol/launch.ts";

interface Waiting {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** A worker with the core in it, which runs one machine at a time and keeps one realm's files. */
export class Engine {
  /** The machine has stopped by itself. */
  onStopped: () => void = () => undefined;

  private readonly worker = new Worker(new URL("worker.js", document.baseURI), { type: "module" });
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;
  private broken: Error | undefined;

  constructor(
    readonly realm: string,
    private readonly onNotice: (text: string, grave: boolean) => void,
  ) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.take(data);
    this.worker.onerror = ({ message }) => {
      this.broken = new Error(
        `Backplane cannot go on: ${message || "its worker could not be loaded"}. Reload the page.`,
      );
      this.waiting.forEach((waiting) => waiting.reject(this.broken as Error));
      this.waiting.clear();
    };
    this.worker.postMessage({ realm } satisfies Greeting);
  }

  /** Calls are carried out in the order in which they are made. Rejects with a Refusal. */
  call<Name extends keyof WorkerCalls>(
    name: Name,
    ...[given]: Parameters<WorkerCalls[Name]>
  ): Promise<ReturnType<WorkerCalls[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.broken) {
        throw this.broken;
      }
      const id = ++this.lastId;
      const ports = Object.values(given ?? {}).filter((value) => value instanceof MessagePort);
      this.waiting.set(id, { resolve, reject });
      this.worker.postMessage({ id, name, given } satisfies Request, ports);
    });
  }

  /** Ends the worker, once its files are kept. */
  async end(): Promise<void> {
    await this.call("keep");
    this.worker.terminate();
  }

  private take(reply: Reply): void {
    switch (reply.kind) {
      case "notice":
        return this.onNotice(reply.text, reply.grave);
      case "stopped":
        return this.onStopped();
      case "value":
        this.waiting.get(reply.id)?.resolve(reply.value);
        break;
      case "failure":
        this.waiting
          .get(reply.id)
          ?.reject(new Refusal(reply.failure.message, reply.failure.offers));
    }
    this.waiting.delete(reply.id);
  }
}

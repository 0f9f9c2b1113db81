import type { Core } from "../core/load.ts";
import type { CoreCalls, Place } from "../protocol/calls.ts";
import { Refusal, type Failure } from "../protocol/launch.ts";

interface Answer {
  value?: unknown;
  failure?: Failure;
  notices: string[];
}

/** The core's calls, with their types. */
export class TypedCore {
  constructor(
    private readonly core: Core,
    private readonly onNotice: (text: string) => void,
  ) {}

  /** Throws a Refusal. */
  call<Name extends keyof CoreCalls>(
    name: Name,
    ...given: Parameters<CoreCalls[Name]>
  ): ReturnType<CoreCalls[Name]> {
    return this.forward(name, given[0]) as ReturnType<CoreCalls[Name]>;
  }

  /** For a call whose types the page has checked. */
  forward(name: string, given: unknown): unknown {
    const request = JSON.stringify({ name, arguments: given ?? {} }, wellFormed);
    const { value, failure, notices } = JSON.parse(this.core.call(request)) as Answer;
    notices.forEach((notice) => this.onNotice(notice));
    if (failure) {
      throw new Refusal(failure.message, failure.offers);
    }
    return value;
  }

  copyOf({ address, size }: Place): ArrayBuffer {
    return this.core.heap().slice(address, address + size).buffer;
  }
}

/** Half a surrogate pair, as a clipboard may hold, is no JSON to the core. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}

#pragma once

/// All that the worker can ask of the core. The request is JSON with `name` and `arguments`, whose
/// types are in src/protocol/calls.ts. The answer has `notices`, and `value` or `failure`, and is
/// good until the next call.
extern "C" const char* backplane_call(const char* request);

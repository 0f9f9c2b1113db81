#pragma once

#include "frontend-web/bindings/stage.hpp"
#include "runtime/appearance/keyboard_layout.hpp"

// What the page draws a machine from. src/protocol/machine.ts has the types.
namespace bp::web {

/// The keys on screen, which the page knows by their indexes. Empty if there is no keyboard.
struct ScreenKeys final : Extension {
    explicit ScreenKeys(Session& session);
    KeyboardLayout layout;
};

/// Each machine of the catalogue, with its picture and what can be started on it.
Json describe_catalogue(Stage& stage);
/// A running machine's keys, panel, tubes and displays. A faulty layout is a notice.
Json describe_machine(Session& session);

}  // namespace bp::web

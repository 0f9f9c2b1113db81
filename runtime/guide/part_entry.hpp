#pragma once

#include "core/descriptor/descriptor.hpp"
#include "core/part_type.hpp"

// What a descriptor says of one part, without building the machine.
namespace bp {

/// The value that the descriptor gives that key, or else `absent`.
std::string written_or(const Descriptor::PartEntry& part, const std::string& key,
                       const std::string& absent = {});
/// Null if the part has no type, or one that the registry lacks.
const PartType* type_of_entry(const Descriptor::PartEntry& part, const PartRegistry& registry);
/// Where one of the windows of `type` lies, as the descriptor writes it: "io 0x2F8".
std::string written_place(const Descriptor::PartEntry& part, const PartType& type,
                          const WindowType& window);

}  // namespace bp

#include "runtime/guide/part_entry.hpp"

namespace bp {

std::string written_or(const Descriptor::PartEntry& part, const std::string& key,
                       const std::string& absent) {
    const auto found = part.settings.find(key);
    return found != part.settings.end() ? found->second.value : absent;
}

const PartType* type_of_entry(const Descriptor::PartEntry& part, const PartRegistry& registry) {
    return registry.find(written_or(part, "type"));
}

std::string written_place(const Descriptor::PartEntry& part, const PartType& type,
                          const WindowType& window) {
    const auto named = written_or(part, "at." + window.name, window.at);
    return &window == &type.windows.front() ? written_or(part, "at", named) : named;
}

}  // namespace bp

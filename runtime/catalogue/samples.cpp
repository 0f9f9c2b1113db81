#include "runtime/catalogue/samples.hpp"

#include "core/resources.hpp"

#include <filesystem>
#include <set>

namespace bp {

Names samples_of(const Descriptor& machine) {
    const auto own = machine.samples();
    std::set<std::string> samples{own.begin(), own.end()};
    if (const auto starter = machine.hint("starter.contents"); !starter.empty()) {
        for (const std::filesystem::path path : resource_names(starter + "/")) {
            if (path.extension() == ".bas") {
                samples.insert("samples/" + path.filename().string());
            }
        }
    }
    return {samples.begin(), samples.end()};
}

Bytes read_sample(const Descriptor& machine, const std::string& sample) {
    if (auto own = machine.companion(sample)) {
        return std::move(*own);
    }
    const auto listing = resource(machine.hint("starter.contents") + "/" +
                                  std::filesystem::path{sample}.filename().string());
    return {listing.begin(), listing.end()};
}

}  // namespace bp

#include "runtime/appearance/monitor.hpp"

#include "core/resources.hpp"
#include "runtime/appearance/layout_reader.hpp"

#include <chrono>
#include <cmath>

namespace bp {
namespace {

constexpr auto plain_monitor_file = "plain_monitor.toml";

class MonitorReader : LayoutReader {
public:
    using LayoutReader::LayoutReader;

    MonitorLook read(const toml::table& top, const MonitorLook& absent) const {
        allow_keys(top, {"monochrome", "colour"});
        return {tube(top.get("monochrome"), absent.monochrome),
                tube(top.get("colour"), absent.colour)};
    }

private:
    TubeLook tube(const toml::node* node, const TubeLook& absent) const {
        constexpr std::int64_t longest_persistence = 2000;
        if (node == nullptr) {
            return absent;
        }
        const auto& entry = table(*node);
        allow_keys(entry,
                   {"phosphor", "glass", "persistence", "scan-lines", "softness", "glow", "mask"});
        const auto* persistence = entry.get("persistence");
        return {.phosphor = colour_or(entry, "phosphor", absent.phosphor),
                .glass = colour_or(entry, "glass", absent.glass),
                .persistence = persistence != nullptr ? std::chrono::milliseconds{number(
                                                            *persistence, longest_persistence)}
                                                      : absent.persistence,
                .scan_lines = share_or(entry, "scan-lines", absent.scan_lines),
                .softness = share_or(entry, "softness", absent.softness),
                .glow = share_or(entry, "glow", absent.glow),
                .mask = share_or(entry, "mask", absent.mask)};
    }

    double share_or(const toml::table& parent, std::string_view key, double absent) const {
        const auto* node = parent.get(key);
        return node != nullptr ? length(*node, 0, 1) : absent;
    }
};

MonitorLook read_monitor_over(const Companion& file, const MonitorLook& absent) {
    return MonitorReader{file.path}.read(parse_toml(file.text, file.path), absent);
}

}  // namespace

double TubeLook::kept_after(Time elapsed) const {
    constexpr double least_level = 1.0 / 256;
    return elapsed < persistence
               ? std::pow(least_level, std::chrono::duration<double>{elapsed} / persistence)
               : 0;
}

MonitorLook plain_monitor() {
    return read_monitor_over(
        {plain_monitor_file, std::string{as_text(resource(plain_monitor_file))}}, {});
}

MonitorLook read_monitor(const Companion& file) {
    return read_monitor_over(file, plain_monitor());
}

MonitorLook monitor_of(const Descriptor& descriptor) {
    const auto file = find_companion(descriptor, "monitor.toml");
    return file ? read_monitor(*file) : plain_monitor();
}

}  // namespace bp

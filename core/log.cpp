#include "core/log.hpp"

#include "core/error.hpp"
#include "core/spelling.hpp"
#include "core/text.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

namespace bp {

LogLevel parse_log_level(std::string_view name) {
    const Names levels{"trace", "debug", "info", "warning", "error", "off"};
    const auto found = std::ranges::find(levels, name == "warn" ? "warning" : name);
    if (found == levels.end()) {
        throw Error("\"{}\" is not a log level. {}", name, choose_from(levels, name));
    }
    return static_cast<LogLevel>(found - levels.begin());
}

void Log::set_tap(LogLevel level, Tap tap) {
    tap_level_ = level;
    tap_ = std::move(tap);
}

void Log::emit(LogLevel level, const std::string& message) {
    if (level >= tap_level_) {
        tap_(level, message);
    }
    if (level < level_) {
        return;
    }
    if (!logger_) {
        logger_ = std::make_shared<spdlog::logger>(
            channel_, std::make_shared<spdlog::sinks::stderr_sink_mt>());
        logger_->set_pattern("[%n] %l: %v");
        logger_->set_level(spdlog::level::trace);
    }
    using enum spdlog::level::level_enum;
    constexpr std::array levels{trace, debug, info, warn, err, off};
    logger_->log(levels.at(static_cast<std::size_t>(level)), printable(message));
}

}  // namespace bp

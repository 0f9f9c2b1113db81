#pragma once

#include "core/bytes.hpp"

#include <stdexcept>
#include <string>

namespace bp::fuzz {

/// A family of parsers, and what is done with whatever they accept.
struct Target {
    std::string_view name;
    /// Throws Error for an input that is refused, as it should be. Any other exception is a
    /// finding, and so is a crash or a hang.
    void (*run)(ByteView input);
    /// Inputs that it accepts, made by our own writers.
    std::vector<Bytes> (*seeds)();
    /// No input is wrong, so it never throws Error.
    bool takes_all = false;
};

Target appearance();
Target archives();
Target bare_code();
Target blocks();
Target images();
Target file_systems();
Target links();
Target modem();
Target journals();
Target kept_states();
Target programs();
Target proms();
Target recordings();
Target snapshots();
Target symbols();
Target terminal();
Target texts();
Target titles();

inline std::vector<Target> all_targets() {
    return {archives(), images(), file_systems(), journals(),   programs(),    snapshots(),
            texts(),    links(),  modem(),        appearance(), blocks(),      bare_code(),
            terminal(), titles(), proms(),        symbols(),    kept_states(), recordings()};
}

/// A promise that holds for every accepted input.
inline void require(bool kept, const char* promise) {
    if (!kept) {
        throw std::logic_error{promise};
    }
}

inline Bytes bytes_of(std::string_view text) {
    return {text.begin(), text.end()};
}

/// Reads an input as a list of choices. Past its end they are all zero.
class Choices {
public:
    explicit Choices(ByteView input) : rest_(input) {}

    bool empty() const { return rest_.empty(); }
    /// A number of so many bytes, the low one first.
    std::uint64_t number(std::size_t size) {
        std::uint64_t value = 0;
        for (std::size_t i = 0; i < size && !rest_.empty(); ++i) {
            value |= std::uint64_t{rest_.front()} << (8 * i);
            rest_ = rest_.subspan(1);
        }
        return value;
    }
    std::uint8_t byte() { return low_byte(number(1)); }
    ByteView rest() const { return rest_; }

private:
    ByteView rest_;
};

}  // namespace bp::fuzz

#pragma once

#include "core/bytes.hpp"

#include <algorithm>

namespace bp::tandy {

/// All that a scan line was painted from. While that stays the same, it need not be painted again.
class LineSource {
public:
    struct Setting {
        std::uint64_t mode_number = 0;  ///< counts the changes of mode, from 1
        unsigned raster = 0;
        int columns = 0;
        int lead_in = 0;
        int cursor = 0;
        bool blinked = false;

        bool operator==(const Setting&) const = default;
    };

    /// Takes on a source. False if it had that already.
    bool change_to(const Setting& setting, ByteView memory) {
        if (!may_blink_) {
            setting_.blinked = setting.blinked;
        }
        if (setting == setting_ &&
            std::equal(memory.begin(), memory.end(), memory_.cbegin(), memory_.cend())) {
            return false;
        }
        setting_ = setting;
        memory_.assign(memory.begin(), memory.end());
        may_blink_ = false;
        for (std::size_t attribute = 1; attribute < memory.size() && !may_blink_; attribute += 2) {
            may_blink_ = bit(memory[attribute], 7);
        }
        return true;
    }
    void forget() { setting_ = {}; }

private:
    Setting setting_;
    Bytes memory_;
    bool may_blink_ = false;
};

}  // namespace bp::tandy

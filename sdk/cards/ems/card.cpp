// Lo-tech's 2MB EMS Board: static RAM in pages of 16K, any four of which show in a frame of 64K.
// Each quarter of the frame has a page register, which cannot be read and which no reset clears.

#include <backplane/plugin.hpp>

#include <array>
#include <vector>

namespace {

using backplane::Byte, backplane::Offset, backplane::Time;

constexpr Offset page_size = 0x4000;
constexpr Offset pages_in_frame = 4;
constexpr std::size_t chip_size = 0x80000;
constexpr Byte floating_bus = 0xFF;

class Ems final : public backplane::Part {
public:
    static constexpr auto name = "ems";
    static constexpr auto summary = "Expanded memory for a PC, as on Lo-tech's 2MB EMS Board";

    static void describe(backplane::Type type) {
        type.number("chips", 4, 1, 4, "How many RAM chips of 512K are fitted");
        type.window("registers", pages_in_frame, "io 0x260",
                    "The page in each quarter of the frame");
        type.window("frame", pages_in_frame * page_size, "memory 0xE0000", "The page frame");
    }

    explicit Ems(bp_part* part) : Part(part) {
        map("registers", nullptr,
            [this](Offset quarter, Byte page, Time) { pages_[quarter] = page; });
        map(
            "frame", [this](Offset offset, Time) { return read(offset); },
            [this](Offset offset, Byte value, Time) { write(offset, value); },
            [this](Offset offset) { return read(offset); });
        state("pages", pages_);
        state("ram", ram_.data(), ram_.size());
    }

private:
    /// Beyond the RAM if the page is in no chip.
    std::size_t place_of(Offset offset) const {
        return std::size_t{pages_[offset / page_size]} * page_size + offset % page_size;
    }

    Byte read(Offset offset) const {
        const auto place = place_of(offset);
        return place < ram_.size() ? ram_[place] : floating_bus;
    }

    void write(Offset offset, Byte value) {
        if (const auto place = place_of(offset); place < ram_.size()) {
            ram_[place] = value;
        }
    }

    std::array<Byte, pages_in_frame> pages_{};
    std::vector<Byte> ram_ =
        std::vector<Byte>(static_cast<std::size_t>(number("chips")) * chip_size);
};

}  // namespace

BACKPLANE_PLUGIN(Ems);

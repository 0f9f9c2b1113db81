#pragma once

#include "core/bus.hpp"
#include "cpus/family80/registers.hpp"

namespace bp::family80 {

/// The program counter as an offset into a remembered page of plain memory, so that most fetches
/// need no page table. Whatever may change the table must be followed by `forget_page`.
class ProgramCounter {
public:
    BP_INLINE unsigned value() const { return low_word(base_ + offset_); }
    BP_INLINE void set(unsigned address) { offset_ = low_word(address) - base_; }
    BP_INLINE void advance(unsigned count) { offset_ += count; }
    BP_INLINE void step_back() { --offset_; }

    /// Whether the next `count` bytes are in the remembered page.
    BP_INLINE bool has(unsigned count) const { return offset_ <= Bus::page_size - count; }
    BP_INLINE const std::uint8_t* ahead() const { return page_ + offset_; }
    /// Passes over bytes that it has.
    BP_INLINE const std::uint8_t* take(unsigned count) {
        const auto* bytes = ahead();
        advance(count);
        return bytes;
    }

    BP_INLINE void find_page(const std::uint8_t* const* pages) {
        const auto address = value();
        page_ = pages[high_byte(address)];
        base_ = page_ != nullptr ? address - low_byte(address) : nowhere;
        set(address);
    }
    BP_INLINE void forget_page(unsigned address) {
        page_ = nullptr;
        base_ = nowhere;
        set(address);
    }

private:
    /// No address is within a page of this.
    static constexpr std::size_t nowhere = 0x20000;

    const std::uint8_t* page_ = nullptr;
    std::size_t base_ = nowhere;
    std::size_t offset_ = 0;
};

}  // namespace bp::family80

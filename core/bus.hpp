#pragma once

#include "core/bytes.hpp"
#include "core/time.hpp"

#include <functional>
#include <limits>
#include <optional>
#include <string>

namespace bp {

using Address = std::uint32_t;
/// An address counted from the start of a window.
using Offset = std::uint32_t;

/// What a read gives when nothing drives the data lines.
inline constexpr std::uint8_t floating_bus = 0xFF;

class Bus;

enum class Access : std::uint8_t { Fetch, Read, Write };

/// The offsets from `first` up to, but not including, `end`.
struct OffsetRange {
    Offset first = 0;
    Offset end = 0;

    bool overlaps(OffsetRange other) const { return first < other.end && other.first < end; }
    bool operator==(const OffsetRange&) const = default;
};

/// What a read would give, where reading again and again changes nothing that the guest can see.
/// A processor that only makes such reads can pass over the turns of its loop.
struct QuietRead {
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    std::uint8_t value;
    /// The bits that were asked about hold until then, unless a timer fires, a pin changes, or
    /// there is a write or an input.
    Time until = never;
    /// For a part that notes when it is read: how many of the latest reads its state depends on.
    std::size_t remembered = 0;
};

/// What answers in a window. In each direction a handler is used if there is one, else `memory`.
/// Where neither answers, the layer below shows through, and at the bottom reads give FF.
struct Mapping {
    std::span<std::uint8_t> memory{};
    bool writable = false;
    std::function<std::uint8_t(Offset, Time now)> read{};
    std::function<void(Offset, std::uint8_t, Time now)> write{};
    /// A read without side effects, for the debugger. The default is `memory`, or FF.
    std::function<std::uint8_t(Offset)> peek{};
    /// Processor clocks added to each access. Any at all take the window off the fast path.
    Cycles wait_states = 0;
    /// For a `read` that programs poll: what it would do now, if it would be quiet. The program
    /// looks only at the bits in `heeded`.
    std::function<std::optional<QuietRead>(Offset, std::uint8_t heeded, Time now)> quiet_read{};
};

/// A part's registers or memory, placed on buses by the descriptor.
/// Where a window is and what it shows is not saved: a part sets it again in `restored`.
class Window {
public:
    Window(std::string name, Mapping mapping, Address size)
        : name_(std::move(name)), mapping_(std::move(mapping)), size_(size) {}

    /// Shows the window in `first..last`, repeated if that is longer than it. Higher layers hide
    /// lower.
    void place(Bus& bus, Address first, Address last, int layer);

    void enable(bool enabled);
    /// Switches to another bank. One that is smaller than the window repeats in it.
    void show(std::span<std::uint8_t> memory);
    /// Declares that the handlers only read and write `memory`, but for the writes in `noticed`.
    /// The rest of the window then counts among `Bus::memory_pages`.
    void bypass_handlers(OffsetRange noticed);
    /// Moves the first placement.
    void move_to(Address first);
    /// From a handler: holds the processor in this access until `ready`.
    void wait_until(Time ready);

    const std::string& name() const { return name_; }
    Address size() const { return size_; }
    bool is_on(const Bus& bus) const;

private:
    friend class Bus;
    void refresh();

    std::string name_;
    Mapping mapping_;
    Address size_;
    bool enabled_ = true;
    std::vector<Bus*> buses_;
    std::optional<OffsetRange> noticed_writes_;
};

/// Sees the accesses to watched pages, after they happen.
class BusObserver {
public:
    virtual ~BusObserver() = default;
    virtual void accessed(const Bus& bus, Access access, Address address, std::uint8_t value,
                          Time now) = 0;
};

/// An address space, eight bits wide. Address lines beyond its width are ignored.
///
/// A page of plain memory has a pointer in the page tables, and a processor uses that directly.
/// Everything else (handlers, wait states, watched pages, holes) has null there and goes through
/// `read` and `write`.
class Bus {
public:
    static constexpr unsigned page_bits = 8;
    static constexpr Address page_size = 1U << page_bits;

    Bus(std::string name, unsigned address_bits);

    const std::string& name() const { return name_; }
    unsigned address_bits() const { return address_bits_; }
    Address last_address() const { return mask_; }

    /// Indexed by `address >> page_bits`. The tables never move; any slow access may change
    /// entries.
    const std::uint8_t* const* read_pages() const { return read_pages_.data(); }
    std::uint8_t* const* write_pages() const { return write_pages_.data(); }

    /// A page where an access does nothing but move a byte and take its time.
    struct MemoryPage {
        std::uint8_t* bytes = nullptr;  ///< null if the page is anything else
        std::int32_t wait_states = 0;
        /// It is not in the tables above, so an access to it fires the timers that are due. A
        /// processor may use `bytes` only while none is.
        bool slow = false;
    };
    /// Like the tables above, but they also cover wait states and bypassed handlers.
    const MemoryPage* memory_pages(Access access) const {
        return (access == Access::Write ? writable_memory_ : readable_memory_).data();
    }

    std::uint8_t read(Address address, Time now, Access access = Access::Read);
    void write(Address address, std::uint8_t value, Time now);

    /// What the latest access asks of whoever made it: extra clocks, and a time to wait for.
    Cycles wait_states() const { return wait_states_; }
    Time ready_at() const { return ready_at_; }

    /// Reads without side effects.
    std::uint8_t peek(Address address) const;
    /// Nothing if the read would do more than give a value, or is watched.
    std::optional<QuietRead> quiet_read(Address address, std::uint8_t heeded, Time now) const;
    struct Target {
        const Mapping* mapping = nullptr;  ///< null for a hole
        Offset offset = 0;
    };
    /// What answers an access. That holds as long as the `layout` does.
    Target target_of(Address address, Access access) const;
    /// The byte of plain memory that an access would reach, unwatched; or else null.
    std::uint8_t* cell(Address address, Access access) const;
    /// Changes whenever an address may have come to lead elsewhere.
    unsigned layout() const { return layout_; }
    /// False where a write goes nowhere: ROM and holes.
    bool accepts_write(Address address) const { return writers_[address & mask_] != 0; }

    /// Reports accesses to the pages that `first..last` touches. Guest timing does not change.
    void watch(BusObserver& observer, Address first, Address last);
    void unwatch(const BusObserver& observer);

    /// A window's place. Higher layers hide lower ones.
    struct Region {
        std::string window;
        Address first;
        Address last;
        int layer;
        bool readable;
        bool writable;
    };
    /// Where the windows are now, by address. One that is switched off neither reads nor writes.
    std::vector<Region> regions() const;

    /// Throws Error, naming both, if windows of two parts answer one address on one layer.
    void check_overlaps() const;

private:
    friend class Window;
    struct Placement {
        Window* window;
        Address first;
        Address last;
        int layer;

        Offset offset_of(Address address) const;
        bool answers(Access access) const;
    };
    struct Watch {
        BusObserver* observer;
        Address first_page;
        Address last_page;

        bool covers(Address page) const { return page >= first_page && page <= last_page; }
    };

    void decode(Address first, Address last);
    MemoryPage memory_page(Address page, Access access) const;
    bool is_watched(Address page) const;
    void report(Access access, Address address, std::uint8_t value, Time now) const;

    std::string name_;
    unsigned address_bits_;
    Address mask_;
    std::vector<Placement> placements_;  // lowest layer first
    // For each address, 1 + the index of the placement that answers, or 0.
    Bytes readers_;
    Bytes writers_;
    std::vector<const std::uint8_t*> read_pages_;
    std::vector<std::uint8_t*> write_pages_;
    std::vector<Watch> watches_;
    unsigned layout_ = 0;
    Cycles wait_states_ = 0;
    Time ready_at_{};
    std::vector<MemoryPage> readable_memory_;
    std::vector<MemoryPage> writable_memory_;
};

}  // namespace bp

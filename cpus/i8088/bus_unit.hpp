#pragma once

#include "core/state.hpp"
#include "cpus/i8088/refresh.hpp"
#include "cpus/i8088/registers.hpp"

#include <algorithm>
#include <limits>

namespace bp::x86 {

/// The width of the data bus, in bytes.
enum class Width : Byte { Bits8 = 1, Bits16 = 2 };

enum class Space : Byte { Memory, Io, Acknowledge };

/// The accesses that page tables do not cover. Each happens at the clock `at`, and adds its wait
/// states to that.
class SlowAccess {
public:
    virtual ~SlowAccess() = default;
    virtual Byte read_at(Cycles& at, Space space, Address address, Access access) = 0;
    virtual void write_at(Cycles& at, Space space, Address address, Byte value) = 0;
};

/// All that decides when the bus cycles of an 8088 happen.
struct BusTiming {
    static constexpr Cycles stopped = std::numeric_limits<Cycles>::max() / 2;
    /// A bus cycle that does not follow straight on from the last leaves this many idle clocks.
    static constexpr Cycles least_gap = 2;
    static constexpr Cycles least_gap_between_fetches = 3;

    Cycles now = 0;            ///< the execution unit's clock
    Cycles free = 0;           ///< the clock after the latest T4
    Cycles next_fetch = 0;     ///< its T1, or `stopped` for want of room or by `suspend`
    Cycles fetch_restart = 0;  ///< the earliest T1 of a fetch after a stop
    Cycles newest_ready = 0;   ///< when the bytes of the latest fetch can leave the queue
    unsigned queued = 0;
    Refresh refresh;
};

/// The bus interface unit: segment registers, the prefetch queue and bus cycles.
///
/// The bus unit does not tick with the execution unit. It knows when its next
/// fetch would start, and carries out the fetches that have fallen due whenever the execution unit
/// wants a byte or the bus. The rules are in docs/processors/i8088.md.
template <Width BusWidth>
class BusUnit {
public:
    BusUnit(const Bus& memory, SlowAccess& slow)
        : read_pages_(memory.read_pages()),
          write_pages_(memory.write_pages()),
          address_mask_(memory.last_address()),
          slow_(slow) {}

    static constexpr unsigned queue_size = BusWidth == Width::Bits16 ? 6 : 4;

    /// The execution unit works for a while without the bus or the queue.
    void pass(Cycles clocks) { timing.now += clocks; }

    Word segment(unsigned number) const { return segments_[number]; }
    /// A new CS applies to later fetches; what is in the queue stays.
    void set_segment(unsigned number, Word value) {
        if (number == Cs) {
            catch_up();
        }
        segments_[number] = value;
    }
    /// After `suspend`, and before a `flush`.
    void aim_at_segment(Word cs) { segments_[Cs] = cs; }
    /// The offset of the next byte to leave the queue.
    Word ip() const { return low_word(fetch_offset_ - timing.queued); }

    /// Waits until the queue has a byte to give.
    [[gnu::noinline]] void await_byte() { wait_for_byte(); }
    [[gnu::noinline]] Byte take();
    /// Carries out the fetches whose data has moved by now. Memory, its map and the state may be
    /// touched from outside only after this.
    void catch_up() { fetch_before(timing.now - transfer_clock + 1); }

    /// Stops prefetching, and waits for a fetch that is under way.
    [[gnu::noinline]] void suspend() {
        fetch_before(timing.now);
        timing.next_fetch = stopped;
        timing.now = std::max(timing.now, timing.free);
    }
    /// After `suspend` or `catch_up`: empties the queue and starts fetching from `ip`.
    void flush(Word ip) {
        queue_ = 0;
        timing.queued = 0;
        fetch_offset_ = ip;
        timing.next_fetch = std::max(timing.now + start_delay, timing.free);
    }

    /// The execution unit goes on after T4 of a read, but in T4 of a write.
    template <typename T>
    T read(Word segment, Word offset) {
        return read_from<T, Space::Memory>(segment, offset);
    }
    template <typename T>
    void write(Word segment, Word offset, T value) {
        write_to<T, Space::Memory>(segment, offset, value);
    }
    template <typename T>
    T input(Word port) {
        return read_from<T, Space::Io>(0, port);
    }
    template <typename T>
    void output(Word port, T value) {
        write_to<T, Space::Io>(0, port, value);
    }
    Byte acknowledge() { return read_from<Byte, Space::Acknowledge>(0, 0); }

    /// The bytes in the queue; the next is the lowest.
    std::uint64_t queue() const { return queue_; }
    /// As many of four bytes as an 8088's queue now holds, in that form.
    std::uint64_t as_queue(const Byte* bytes) const {
        const auto four =
            make_word(bytes[1], bytes[0]) | std::uint64_t{make_word(bytes[3], bytes[2])} << 16;
        return four & ((std::uint64_t{1} << (8 * timing.queued)) - 1);
    }
    /// After `timing` has been moved on from outside.
    void refill(Word ip, std::uint64_t queue) {
        queue_ = queue;
        fetch_offset_ = low_word(ip + timing.queued);
    }
    void use_page_tables(const Byte* const* read_pages, Byte* const* write_pages) {
        read_pages_ = read_pages;
        write_pages_ = write_pages;
    }

    void visit(StateVisitor& state);

    BusTiming timing;

private:
    static constexpr bool wide = BusWidth == Width::Bits16;
    static constexpr unsigned fetch_size = wide ? 2 : 1;

    /// From the start of T1 to the end of T3, where data moves and devices see the access.
    static constexpr Cycles transfer_clock = 3;
    /// From the choice of a bus cycle to its T1, while the address is added up.
    static constexpr Cycles start_delay = 2;
    static constexpr Cycles stopped = BusTiming::stopped;

    bool has_room() const { return timing.queued + fetch_size <= queue_size; }
    static constexpr bool one_cycle_word(Word offset) { return wide && offset % 2 == 0; }

    template <Space Where>
    Byte load(Cycles& at, Address address, Access access) {
        if constexpr (Where == Space::Memory) {
            if (const auto* page = read_pages_[(address & address_mask_) >> Bus::page_bits])
                [[likely]] {
                return page[address % Bus::page_size];
            }
        }
        return slow_.read_at(at, Where, address, access);
    }
    template <Space Where>
    void store(Cycles& at, Address address, Byte value) {
        if constexpr (Where == Space::Memory) {
            if (auto* page = write_pages_[(address & address_mask_) >> Bus::page_bits]) [[likely]] {
                page[address % Bus::page_size] = value;
                return;
            }
        }
        slow_.write_at(at, Where, address, value);
    }

    /// One bus cycle, which moves `timing.free` to its end. The two halves of a word go at the same
    /// time, and the slower sets the wait states.
    template <Space Where>
    Word read_cycle(Cycles start, Address address, bool word, Access access = Access::Read) {
        auto low_at = start + transfer_clock;
        auto high_at = low_at;
        const auto low = load<Where>(low_at, address, access);
        const auto high = word ? load<Where>(high_at, address + 1, access) : Byte{0};
        end_cycle(start, std::max(low_at, high_at));
        return make_word(high, low);
    }
    template <Space Where>
    void write_cycle(Cycles start, Address address, bool word, Word value) {
        auto low_at = start + transfer_clock;
        auto high_at = low_at;
        store<Where>(low_at, address, low_byte(value));
        if (word) {
            store<Where>(high_at, address + 1, high_byte(value));
        }
        end_cycle(start, std::max(low_at, high_at));
    }
    void end_cycle(Cycles start, Cycles t4) {
        timing.free = t4 + 1 + timing.refresh.delay(start, timing.free);
    }

    template <typename T, Space Where>
    [[gnu::noinline, gnu::flatten]] T read_from(Word segment, Word offset) {
        const bool whole = sizeof(T) == 2 && one_cycle_word(offset);
        auto value = read_cycle<Where>(claim(), linear(segment, offset), whole);
        if (sizeof(T) == 2 && !whole) {
            const auto high =
                read_cycle<Where>(timing.free, linear(segment, low_word(offset + 1)), false);
            value = make_word(low_byte(high), low_byte(value));
        }
        release();
        timing.now = timing.free;
        return static_cast<T>(value);
    }
    template <typename T, Space Where>
    [[gnu::noinline, gnu::flatten]] void write_to(Word segment, Word offset, T value) {
        const bool whole = sizeof(T) == 2 && one_cycle_word(offset);
        write_cycle<Where>(claim(), linear(segment, offset), whole, value);
        if (sizeof(T) == 2 && !whole) {
            write_cycle<Where>(timing.free, linear(segment, low_word(offset + 1)), false,
                               high_byte(value));
        }
        release();
        timing.now = timing.free - 1;
    }

    /// Carries out the fetch that starts at `timing.next_fetch`.
    [[gnu::noinline, gnu::flatten]] void fetch() {
        const bool word = one_cycle_word(fetch_offset_);
        const std::uint64_t bytes = read_cycle<Space::Memory>(
            timing.next_fetch, linear(segments_[Cs], fetch_offset_), word, Access::Fetch);
        queue_ |= bytes << (8 * timing.queued);
        newest_count_ = word ? 2 : 1;
        timing.queued += newest_count_;
        fetch_offset_ = low_word(fetch_offset_ + newest_count_);
        timing.newest_ready = timing.free + 1;
        timing.next_fetch = has_room() ? timing.free : stopped;
        timing.fetch_restart = timing.free + BusTiming::least_gap_between_fetches;
    }
    /// Carries out the fetches that start before `limit`.
    void fetch_before(Cycles limit) {
        while (timing.next_fetch < limit) {
            fetch();
        }
    }

    void wait_for_byte();

    /// The T1 of a bus cycle that the execution unit asks for now.
    Cycles claim() {
        fetch_before(timing.now);
        const auto wanted = timing.now + start_delay;
        if (wanted <= timing.free) {
            return timing.free;
        }
        // A fetch that was already chosen is abandoned at its T1, and the choice starts over.
        const auto after_abandoned =
            timing.next_fetch < wanted ? timing.next_fetch + start_delay : 0;
        return std::max({wanted, timing.free + BusTiming::least_gap, after_abandoned});
    }
    void release() {
        timing.next_fetch = timing.next_fetch == stopped ? stopped : timing.free;
        timing.fetch_restart = timing.free + BusTiming::least_gap;
    }

    std::uint64_t queue_ = 0;  // the next byte is the lowest
    unsigned newest_count_ = 1;
    Word fetch_offset_ = 0;
    std::array<Word, 4> segments_{};

    const Byte* const* read_pages_;
    Byte* const* write_pages_;
    Address address_mask_;
    SlowAccess& slow_;
};

template <Width BusWidth>
void BusUnit<BusWidth>::wait_for_byte() {
    catch_up();
    if (timing.queued == 0) {
        fetch();
    }
    if (timing.queued <= newest_count_) {
        timing.now = std::max(timing.now, timing.newest_ready);
    }
}

template <Width BusWidth>
Byte BusUnit<BusWidth>::take() {
    wait_for_byte();
    const auto byte = low_byte(queue_);
    queue_ >>= 8;
    --timing.queued;
    if (timing.next_fetch == stopped && has_room()) {
        const auto wanted = timing.now + start_delay;
        timing.next_fetch =
            wanted <= timing.free ? timing.free : std::max(wanted, timing.fetch_restart);
    }
    ++timing.now;
    return byte;
}

template <Width BusWidth>
void BusUnit<BusWidth>::visit(StateVisitor& state) {
    for (unsigned number = 0; number < segments_.size(); ++number) {
        state.field(segment_names[number], segments_[number]);
    }
    auto next_ip = ip();
    state.field("ip", next_ip);
    state.group("queue", [&] {
        state.index("length", timing.queued, queue_size);
        state.index("bytes", queue_, (std::uint64_t{1} << (8 * timing.queued)) - 1);
        state.index("newest-count", newest_count_, fetch_size);
        state.index("newest-ready", timing.newest_ready, stopped / 2);
    });
    fetch_offset_ = low_word(next_ip + timing.queued);

    state.group("refresh", [&] { timing.refresh.visit(state); });
    state.group("bus", [&] {
        bool fetching = timing.next_fetch != stopped;
        auto start = fetching ? timing.next_fetch : 0;
        state.field("fetching", fetching);
        state.index("next-fetch", start, stopped / 2);
        state.index("free", timing.free, stopped / 2);
        state.index("fetch-restart", timing.fetch_restart, stopped / 2);
        state.require(fetching ? has_room() : timing.queued > 0, "fetching");
        timing.next_fetch = fetching ? start : stopped;
    });
}

}  // namespace bp::x86

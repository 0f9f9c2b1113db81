#pragma once

#include "cpus/i8088/timing_memo.hpp"

namespace bp::x86 {

/// The bus unit as the execution unit sees it, with a shortcut that changes nothing observable.
///
/// While an 8088 runs in memory and has not overwritten its queue, the bytes in the queue are those
/// in memory, and only the timing needs the bus unit. So the bus is then *quick*: bytes come
/// straight from memory, the calls are noted in a BusScript, and at each access and each opcode a
/// TimingMemo tells how long they took. For anything else it *slows down*, even within an
/// instruction: it brings the BusUnit up to date and hands the calls on to that.
template <Width BusWidth>
class QuickBus {
public:
    static constexpr bool can_be_quick = BusWidth == Width::Bits8;

    QuickBus(const Bus& memory, SlowAccess& slow)
        : unit_(memory, slow),
          memory_(memory),
          readable_(memory.memory_pages(Access::Read)),
          writable_(memory.memory_pages(Access::Write)),
          address_mask_(memory.last_address()) {}

    /// Between instructions: makes the bus quick for the next, if it can be. No timer may be due
    /// before `deadline`.
    [[gnu::noinline, gnu::flatten]] bool speed_up(Cycles deadline);
    /// Between instructions: whether the next can be quick too, without another `speed_up`.
    bool stays_quick() const { return now() < quick_until_ && next_ < opcodes_end_; }
    void slow_down() {
        if (quick()) {
            hand_over();
        }
    }
    bool quick() const { return can_be_quick && quick_; }
    /// Since it was last quick, an access has gone to something other than memory.
    bool met_device() const { return met_device_; }
    /// While it is quick: the byte that `take` would give.
    Byte peek() const { return *next_; }

    // These store what is so already, for the compiler to learn it and drop the tests of `quick`.
    void assume_opcode_is_next() {
        quick_ = true;
        script_ = {};
    }
    void assume_opcode_is_taken() {
        assume_opcode_is_next();
        script_.add(BusScript::Step::Take);
    }

    /// The bus unit itself, up to date.
    BusUnit<BusWidth>& unit() {
        slow_down();
        return unit_;
    }
    /// It is up to date between runs.
    const BusUnit<BusWidth>& unit() const { return unit_; }

    // The rest is as in BusUnit.

    /// While it is quick, this stands at the latest access or `await_byte`.
    Cycles now() const { return unit_.timing.now; }
    void pass(Cycles clocks) { quick() ? script_.pass(clocks) : unit_.pass(clocks); }
    /// A pass that may be too long for a script.
    void pass_long(Cycles clocks) {
        constexpr Cycles most_steps_after = 4;
        if (quick() && script_.steps() + clocks + most_steps_after > BusScript::most_steps) {
            hand_over();
        }
        pass(clocks);
    }

    Word segment(unsigned number) const { return unit_.segment(number); }
    void set_segment(unsigned number, Word value) {
        (number == Cs ? unit() : unit_).set_segment(number, value);
    }
    /// After `suspend`, and before a `flush`.
    void aim_at_segment(Word cs) {
        unit_.aim_at_segment(cs);
        code_.opcodes = 0;
    }
    Word ip() const { return quick() ? low_word(code_.ip + (next_ - code_.bytes)) : unit_.ip(); }

    void await_byte() {
        if (quick()) [[likely]] {
            settle(script_);
        } else {
            unit_.await_byte();
        }
    }
    Byte take() {
        if (!quick()) {
            return unit_.take();
        }
        script_.add(BusScript::Step::Take);
        return *next_++;
    }
    void suspend() { quick() ? script_.add(BusScript::Step::Suspend) : unit_.suspend(); }
    void flush(Word ip) {
        if (const auto place = low_word(ip - code_.ip); quick() && place < code_.opcodes)
            [[likely]] {
            script_.add(BusScript::Step::Flush);
            next_ = code_.bytes + place;
        } else {
            flush_elsewhere(ip);
        }
    }

    template <typename T>
    [[gnu::noinline, gnu::flatten]] T read(Word segment, Word offset);
    template <typename T>
    [[gnu::noinline, gnu::flatten]] void write(Word segment, Word offset, T value);

private:
    using Ending = BusScript::Ending;
    static constexpr unsigned queue_size = BusUnit<BusWidth>::queue_size;
    /// No quick instruction takes this long. Slow memory is not used quickly so near to a timer.
    static constexpr Cycles longest_step = 512;

    /// A stretch of the code segment that is all of a piece in the host's memory.
    struct Code {
        const Byte* bytes = nullptr;
        Word cs = 0;
        Word ip = 0;
        /// An instruction that begins within this many bytes lies in it, with the queue after it.
        unsigned opcodes = 0;
        Bus::MemoryPage page{};
        unsigned layout = 0;
    };

    Code code_around(Word ip) const;
    void point_at(Word ip);
    bool keeps_pace(const Code& code) const {
        return code.page.wait_states == code_.page.wait_states && code.page.slow == code_.page.slow;
    }
    [[gnu::noinline, gnu::flatten]] void flush_elsewhere(Word ip);
    template <typename T>
    Byte* reach(const Bus::MemoryPage& page, Address address, Word offset);

    /// Accounts for a script, and begins the next.
    void settle(BusScript script) {
        script_ = {};
        if (!memo_.guess(script, position_, unit_.timing)) [[unlikely]] {
            settle_with_care(script);
        }
    }
    [[gnu::noinline, gnu::flatten]] void settle_with_care(BusScript script);
    [[gnu::noinline, gnu::flatten]] void hand_over();
    void stop_being_quick();

    BusUnit<BusWidth> unit_;  // while the bus is quick, it lacks its queue and what its phase holds
    bool quick_ = false;
    bool met_device_ = false;
    BusScript script_;
    TimingMemo::Position position_;
    const Byte* next_ = nullptr;
    const Byte* opcodes_end_ = nullptr;
    Code code_;
    Cycles quick_until_ = 0;
    Cycles timers_near_ = 0;
    TimingMemo memo_;

    const Bus& memory_;
    const Bus::MemoryPage* readable_;
    const Bus::MemoryPage* writable_;
    Address address_mask_;
};

template <Width BusWidth>
bool QuickBus<BusWidth>::speed_up(Cycles deadline) {
    const auto here = ip();
    if (low_word(here - code_.ip) >= code_.opcodes || segment(Cs) != code_.cs ||
        memory_.layout() != code_.layout) {
        const auto code = code_around(here);
        if (code.opcodes == 0 || !keeps_pace(code)) {
            slow_down();
        }
        code_ = code;
    }
    if (code_.opcodes == 0) {
        return false;
    }
    point_at(here);
    const auto quick_until = deadline - (code_.page.slow ? longest_step : 0);
    if (now() >= quick_until) {
        slow_down();
        return false;
    }
    if (!quick()) {
        const auto& refresh = unit_.timing.refresh;
        const auto phase = BusPhase::of(unit_.timing, code_.page.wait_states);
        if (!phase || unit_.queue() != unit_.as_queue(next_) ||
            now() - refresh.due() > TimingMemo::most_overdue / 2) {
            return false;
        }
        memo_.prepare(refresh);
        position_ = TimingMemo::position_in(*phase);
        quick_ = true;
        met_device_ = false;
    }
    quick_until_ = quick_until;
    timers_near_ = deadline - longest_step;
    return true;
}

/// The page of `ip`, and the next if that carries on from it. It has no opcodes if `ip` is not
/// among them.
template <Width BusWidth>
auto QuickBus<BusWidth>::code_around(Word ip) const -> Code {
    constexpr unsigned longest_instruction = 7;  // with one prefix
    const auto address = linear(segment(Cs), ip) & address_mask_;
    const auto& page = readable_[address >> Bus::page_bits];
    const auto& next = readable_[((address + Bus::page_size) & address_mask_) >> Bus::page_bits];
    if (page.bytes == nullptr || page.wait_states > BusScript::most_wait_states) {
        return {};
    }
    const bool carries_on = next.bytes == page.bytes + Bus::page_size &&
                            next.wait_states == page.wait_states && next.slow == page.slow;
    const auto in_page = address % Bus::page_size;
    const auto before = std::min<Address>(in_page, ip);
    const auto after = std::min(Bus::page_size * (carries_on ? 2 : 1) - in_page, segment_size - ip);
    if (after <= longest_instruction + queue_size) {
        return {};
    }
    return {.bytes = page.bytes + in_page - before,
            .cs = segment(Cs),
            .ip = low_word(ip - before),
            .opcodes = before + after - longest_instruction - queue_size,
            .page = page,
            .layout = memory_.layout()};
}

template <Width BusWidth>
void QuickBus<BusWidth>::point_at(Word ip) {
    next_ = code_.bytes + (ip - code_.ip);
    opcodes_end_ = code_.bytes + code_.opcodes;
}

template <Width BusWidth>
void QuickBus<BusWidth>::flush_elsewhere(Word ip) {
    if (quick()) {
        const auto code = code_around(ip);
        if (code.opcodes != 0 && keeps_pace(code)) {
            script_.add(BusScript::Step::Flush);
            code_ = code;
            point_at(ip);
            return;
        }
    }
    unit().flush(ip);
}

/// Where an operand is in the host's memory, if a quick access can have it.
template <Width BusWidth>
template <typename T>
Byte* QuickBus<BusWidth>::reach(const Bus::MemoryPage& page, Address address, Word offset) {
    const auto in_page = address % Bus::page_size;
    if (page.bytes == nullptr) {
        met_device_ = true;
        return nullptr;
    }
    const bool split =
        sizeof(T) == 2 && (in_page == Bus::page_size - 1 || offset == segment_size - 1);
    const bool needs_care =
        page.slow && (now() >= timers_near_ || page.wait_states > BusScript::most_wait_states);
    return !quick() || split || needs_care ? nullptr : page.bytes + in_page;
}

template <Width BusWidth>
template <typename T>
T QuickBus<BusWidth>::read(Word segment, Word offset) {
    const auto address = linear(segment, offset) & address_mask_;
    const auto& page = readable_[address >> Bus::page_bits];
    const auto* bytes = reach<T>(page, address, offset);
    if (bytes == nullptr) [[unlikely]] {
        return unit().template read<T>(segment, offset);
    }
    const auto value = static_cast<T>(sizeof(T) == 2 ? make_word(bytes[1], bytes[0]) : bytes[0]);
    settle(
        script_.ended_by(sizeof(T) == 2 ? Ending::ReadWord : Ending::ReadByte, page.wait_states));
    return value;
}

template <Width BusWidth>
template <typename T>
void QuickBus<BusWidth>::write(Word segment, Word offset, T value) {
    const auto address = linear(segment, offset) & address_mask_;
    const auto& page = writable_[address >> Bus::page_bits];
    auto* bytes = reach<T>(page, address, offset);
    const auto last_ahead_of_ip = reinterpret_cast<std::uintptr_t>(bytes) + sizeof(T) - 1 -
                                  reinterpret_cast<std::uintptr_t>(next_);
    const bool may_be_queued = last_ahead_of_ip < queue_size + sizeof(T) - 1;
    if (bytes == nullptr || may_be_queued) [[unlikely]] {
        unit().write(segment, offset, value);
        return;
    }
    const auto script =
        script_.ended_by(sizeof(T) == 2 ? Ending::WriteWord : Ending::WriteByte, page.wait_states);
    bytes[0] = low_byte(value);
    if constexpr (sizeof(T) == 2) {
        bytes[1] = high_byte(value);
    }
    settle(script);
}

template <Width BusWidth>
void QuickBus<BusWidth>::settle_with_care(BusScript script) {
    if (!memo_.recall(script, position_, unit_.timing) &&
        !memo_.learn(script, position_, unit_.timing)) {
        stop_being_quick();
    }
}

template <Width BusWidth>
void QuickBus<BusWidth>::hand_over() {
    if (script_.bits() != BusScript{}.bits()) {
        settle(script_.ended_by(Ending::Open));
    }
    if (quick()) {
        position_.phase.restore(unit_.timing);
        stop_being_quick();
    }
}

template <Width BusWidth>
void QuickBus<BusWidth>::stop_being_quick() {
    unit_.refill(ip(), unit_.as_queue(next_));
    quick_ = false;
    quick_until_ = 0;
}

}  // namespace bp::x86

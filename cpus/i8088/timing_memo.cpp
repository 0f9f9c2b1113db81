#include "cpus/i8088/timing_memo.hpp"

namespace bp::x86 {
namespace {

class WaitStatesAlone final : public SlowAccess {
public:
    WaitStatesAlone(Cycles fetch, Cycles data) : fetch_(fetch), data_(data) {}

    Byte read_at(Cycles& at, Space /*space*/, Address /*address*/, Access access) override {
        at += access == Access::Fetch ? fetch_ : data_;
        return 0;
    }
    void write_at(Cycles& at, Space /*space*/, Address /*address*/, Byte /*value*/) override {
        at += data_;
    }

private:
    Cycles fetch_;
    Cycles data_;
};

/// Plays a script on a bus unit that has nothing behind it but wait states.
void rehearse(BusScript script, Cycles fetch_wait_states, BusTiming& timing) {
    static const Bus empty{"empty", Bus::page_bits};
    WaitStatesAlone waits{fetch_wait_states, script.wait_states()};
    BusUnit<Width::Bits8> unit{empty, waits};
    unit.timing = timing;
    for (Cycles index = 0; index < script.steps(); ++index) {
        switch (script.step(index)) {
            case BusScript::Step::Pass: unit.pass(1); break;
            case BusScript::Step::Take: unit.take(); break;
            case BusScript::Step::Suspend: unit.suspend(); break;
            case BusScript::Step::Flush: unit.flush(0); break;
        }
    }
    switch (script.ending()) {
        case BusScript::Ending::Await: unit.await_byte(); break;
        case BusScript::Ending::Open: break;
        case BusScript::Ending::ReadByte: unit.read<Byte>(0, 0); break;
        case BusScript::Ending::ReadWord: unit.read<Word>(0, 0); break;
        case BusScript::Ending::WriteByte: unit.write<Byte>(0, 0, 0); break;
        case BusScript::Ending::WriteWord: unit.write<Word>(0, 0, 0); break;
    }
    timing = unit.timing;
}

}  // namespace

bool TimingMemo::learn(BusScript script, Position& position, BusTiming& timing) {
    // With most places free, most entries are at home.
    if (count_ >= entries_.size() / 2) {
        forget();
    }
    const auto before = position.phase;
    before.restore(timing);
    auto& entry = entries_[place_of(script, position)];
    if (entry.script == 0) {
        auto unrefreshed = timing;
        unrefreshed.refresh = {};
        if (const auto usual = play(script, before, unrefreshed)) {
            entry = {.script = script.bits(), .before = before, .usual = *usual};
            ++count_;
        }
    }

    const auto place = refresh_place(timing);
    const bool meets_refresh = timing.now + entry.usual.clocks > timing.refresh.due();
    const auto outcome = play(script, before, timing);
    if (entry.script != 0 && meets_refresh && place && outcome) {
        if (entry.with_refresh == 0) {
            entry.with_refresh = static_cast<std::uint32_t>(with_refresh_.size());
            with_refresh_.emplace_back();
        }
        with_refresh_[entry.with_refresh][*place] = *outcome;
    }
    const auto after = BusPhase::of(timing, before.fetch_wait_states());
    position = position_in(after.value_or(before));
    return after.has_value();
}

/// Empty if no position can stand for what happened.
auto TimingMemo::play(BusScript script, BusPhase phase, BusTiming& timing)
    -> std::optional<Position> {
    const auto start = timing;
    rehearse(script, phase.fetch_wait_states(), timing);
    const auto after = BusPhase::of(timing, phase.fetch_wait_states());
    const auto refreshes =
        (timing.refresh.due() - start.refresh.due()) / std::max<Cycles>(start.refresh.period(), 1);
    const auto clocks = timing.now - start.now;
    if (!after || !after->can_follow(phase) || clocks > std::numeric_limits<Byte>::max() ||
        refreshes > std::numeric_limits<std::int8_t>::max()) {
        return std::nullopt;
    }
    return Position{*after, hash_of(after->bits()), low_byte(clocks),
                    static_cast<std::int8_t>(refreshes)};
}

void TimingMemo::forget() {
    entries_.assign(std::size_t{1} << size_bits, {});
    with_refresh_.assign(1, {});
    count_ = 0;
}

}  // namespace bp::x86

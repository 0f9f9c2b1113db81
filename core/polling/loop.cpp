#include "core/polling/loop.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace bp::polling {
namespace {

void add_to(Progress& sum, const Progress& part, std::int64_t times = 1) {
    sum.cycles += part.cycles * times;
    sum.instructions += part.instructions * times;
    sum.tally += part.tally * static_cast<unsigned>(times);
}

}  // namespace

std::size_t Loop::Hash::operator()(const Start& start) const {
    static_assert(std::has_unique_object_representations_v<Start>);
    return std::hash<std::string_view>{}({reinterpret_cast<const char*>(&start), sizeof start});
}

std::optional<Cycles> Loop::distance_from(Address pc) const {
    const auto found = distances_.find(pc);
    return found != distances_.end() ? std::optional{found->second} : std::nullopt;
}

void Loop::add_route(std::span<const Recording::Step> steps, Cycles end) {
    for (const auto& [pc, at] : steps) {
        auto& distance = distances_.try_emplace(pc, end - at).first->second;
        distance = std::max<Cycles>(std::min(distance, end - at), 1);
    }
}

std::optional<Time> Loop::holds_until(const Bus& memory, Time now) {
    if (!layout_) {
        layout_ = memory.layout();
    }
    // Only while the layout is the same do the pointers lead where the addresses do.
    if (*layout_ != memory.layout() ||
        std::ranges::any_of(constants_, [](auto each) { return *each.first != each.second; })) {
        return std::nullopt;
    }
    auto until = never;
    remembered_ = 0;
    for (auto& port : ports_) {
        const auto quiet = port.bus->quiet_read(port.address, port.heeded, now);
        if (!quiet || (quiet->value & port.heeded) != port.value) {
            return std::nullopt;
        }
        until = std::min(until, quiet->until);
        port.target =
            quiet->remembered > 0 ? port.bus->target_of(port.address, Access::Read) : Bus::Target{};
        remembered_ = std::max(remembered_, quiet->remembered);
    }
    if (remembered_ > 0 && !every_turn_reads_every_port_) {
        remembered_ = QuietRead::all;
    }
    return until;
}

Loop::Start Loop::start_with(const Cpu::Posture& posture) const {
    Start start{.posture = posture};
    std::ranges::transform(variables_, start.variables.begin(), [](auto* cell) { return *cell; });
    return start;
}

Loop::Skip Loop::skip(const Start& start, Cycles now, Cycles limit, const Clock& clock) {
    const auto first = by_start_.at(start);
    const auto span = limit - now;
    Progress made;
    auto at = first;
    walked_.clear();
    for (bool lapped = remembered_ == QuietRead::all;
         turns_[at].next != unknown && made.cycles + turns_[at].length.cycles < span;) {
        walked_.push_back(at);
        add_to(made, turns_[at].length);
        at = turns_[at].next;
        if (at == first && !std::exchange(lapped, true)) {
            // The ring has closed. Go round it at once, but for the turns that the ports remember.
            const auto laps = (span - 1) / made.cycles - 1 - static_cast<Cycles>(remembered_);
            add_to(made, Progress{made}, std::max<Cycles>(laps, 0));
        }
    }
    repeat_reads(now + made.cycles, clock);
    const auto& end = details_[at].start;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
        *variables_[i] = end.variables[i];
    }
    return {made, end.posture, turns_[at].next == unknown};
}

/// Makes the reads that the ports would remember, each at its own time.
void Loop::repeat_reads(Cycles end, const Clock& clock) {
    const auto latest = std::span{walked_}.last(std::min(remembered_, walked_.size()));
    auto begin = end;
    for (const auto turn : latest) {
        begin -= turns_[turn].length.cycles;
    }
    for (const auto turn : latest) {
        for (const auto [port, at] : details_[turn].reads) {
            if (const auto [mapping, offset] = ports_[port].target; mapping != nullptr) {
                mapping->read(offset, clock.time_of(begin + at));
            }
        }
        begin += turns_[turn].length.cycles;
    }
}

bool Loop::learn(const Start& start, const Recording& recording, const Progress& made,
                 const Cpu::Posture& end) {
    add_route(recording.steps, made.cycles);
    if (add_variables(recording)) {
        // No turn so far says what the new ones held, and neither does this one.
        auto variables = std::move(variables_);
        forget();
        variables_ = std::move(variables);
        return variables_.size() <= most_variables;
    }
    const auto constants = constants_.size();
    add_constants(recording);
    if (constants_.size() > constants && ++widening_turns_ > most_widening_turns) {
        return false;
    }
    auto reads = add_ports(recording);
    const auto turn = index_of(start);
    const auto next = index_of(start_with(end));
    turns_[turn] = {next, made};
    details_[turn].reads = std::move(reads);
    return turns_.size() <= most_turns && ports_.size() <= most_ports;
}

Loop::Index Loop::index_of(const Start& start) {
    const auto [found, is_new] = by_start_.try_emplace(start, static_cast<Index>(turns_.size()));
    if (is_new) {
        turns_.emplace_back();
        details_.push_back({start});
    }
    return found->second;
}

/// Whether there were any new ones.
bool Loop::add_variables(const Recording& recording) {
    const auto before = variables_.size();
    for (const auto [cell, writes] : recording.touches) {
        if (writes && variables_.size() <= most_variables &&
            std::ranges::find(variables_, cell) == variables_.end()) {
            variables_.push_back(cell);
        }
    }
    return variables_.size() > before;
}

void Loop::add_constants(const Recording& recording) {
    for (const auto& touch : recording.touches) {
        const auto place = std::ranges::lower_bound(
            constants_, touch.cell, std::less<const void*>{}, [](auto each) { return each.first; });
        if ((place == constants_.end() || place->first != touch.cell) &&
            std::ranges::find(variables_, touch.cell) == variables_.end()) {
            constants_.emplace(place, touch.cell, *touch.cell);
        }
    }
}

/// A port that gave two values in the turn is listed twice, so that the loop never holds.
auto Loop::add_ports(const Recording& recording) -> std::vector<PortRead> {
    std::vector<PortRead> reads;
    for (const auto& poll : recording.polls) {
        const auto found = std::ranges::find_if(ports_, [&](const Port& port) {
            return port.bus == poll.bus && port.address == poll.address &&
                   port.heeded == poll.heeded && port.value == poll.value;
        });
        reads.push_back({static_cast<std::size_t>(found - ports_.begin()), poll.at});
        if (found == ports_.end()) {
            ports_.push_back({poll.bus, poll.address, poll.heeded, poll.value});
            every_turn_reads_every_port_ &= turns_.empty();
        }
    }
    for (std::size_t port = 0; port < ports_.size(); ++port) {
        every_turn_reads_every_port_ &= std::ranges::count(reads, port, &PortRead::port) > 0;
    }
    return reads;
}

void Loop::forget() {
    auto distances = std::move(distances_);
    *this = Loop{head_};
    distances_ = std::move(distances);
}

}  // namespace bp::polling

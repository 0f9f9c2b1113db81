#include "machines/mits3200/simh_stand_in.hpp"

#include "media/byte_reader.hpp"

#include <algorithm>
#include <chrono>

namespace bp {
namespace {

constexpr std::uint16_t simh_usual_period = 100;
constexpr std::uint16_t simh_usual_handler = 0xFC00;
constexpr std::size_t simh_call_length = 3;
/// In seconds since 1970: the start of 1978, which is CP/M's first day, and the end of 2099.
constexpr std::int64_t simh_earliest_time = 252'460'800;
constexpr std::int64_t simh_latest_time = 4'102'444'799;

std::uint8_t simh_bcd(std::int64_t number) {
    return low_byte(number / 10 % 10 << 4 | number % 10);
}

/// The date as CP/M 3 or ZSDOS wants it, and then the time of day.
Bytes simh_clock(std::chrono::sys_seconds now, bool for_cpm3) {
    using namespace std::chrono;
    const auto today = floor<days>(now);
    const year_month_day date{today};
    const auto cpm3_day = (today - sys_days{1978y / 1 / 1}).count() + 1;
    auto clock = for_cpm3 ? Bytes{low_byte(cpm3_day), high_byte(cpm3_day)}
                          : Bytes{simh_bcd(int{date.year()}), simh_bcd(unsigned{date.month()}),
                                  simh_bcd(unsigned{date.day()})};
    const hh_mm_ss time{now - today};
    clock.push_back(simh_bcd(time.hours().count()));
    clock.push_back(simh_bcd(time.minutes().count()));
    clock.push_back(simh_bcd(time.seconds().count()));
    return clock;
}

}  // namespace

PartType SimhStandIn::describe() {
    return {
        .name = "simh-stand-in",
        .summary = "No real board: stands in for the invented devices of SIMH's AltairZ80",
        .options = {Option::number("common", 0xC000, 0x1000, 0xF000,
                                   "Where the memory begins that all banks share")},
        .pins = {Pin::out("int", "The timer's request")},
        .windows = {{"commands", 1, "Commands and their answers", "io 0xFE layer 1"},
                    {"hard-disks", 1, "Reports failure", "io 0xFD layer 1"},
                    {"serial-control", 1, "Hides the 88-2SIO's control registers",
                     "io 0x10 layer 1, io 0x12 layer 1"},
                    {"consoles", 6, "Three more terminals, at which nobody sits",
                     "io 0x14 layer 1"},
                    {"bank", 0, "Banks 1 to 7", "memory 0x0000 layer 1"},
                    {"call", 1, "The timer's CALL", "acknowledge 0 layer 1"}},
        .controls = {{"host-time", "Sets the clock, in seconds since 1970", 0, simh_latest_time}},
        .make = make_part<SimhStandIn>,
    };
}

SimhStandIn::SimhStandIn(PartContext& context)
    : Part(context),
      common_(context.number<std::size_t>("common")),
      banks_(context.ram((bank_count - 1) * common_)),
      bank_window_(
          context.map("bank", {.memory = std::span{banks_}.first(common_), .writable = true})),
      call_window_(
          context.map("call", {.read = [this](Offset, Time now) { return acknowledge(now); }})),
      serial_control_(context.map("serial-control", {.write = [](Offset, std::uint8_t, Time) {}})),
      int_(context.output("int")),
      tick_(context.timer("tick",
                          [this](Time now) {
                              int_.set(true, now);
                              tick_.set(now + std::max<Time>(period_ * 1ms, 1ms));
                          })),
      clock_start_(simh_earliest_time) {
    context.map("commands",
                {.read = [this](Offset, Time) { return read(); },
                 .write = [this](Offset, std::uint8_t value, Time now) { write(value, now); }});
    constexpr std::uint8_t may_send = 0x02;
    context.map("consoles", {.read = [](Offset, Time) { return may_send; }});
    // The writes must not reach the monitor's switch, which has that port too.
    context.map("hard-disks", {.read = [](Offset, Time) { return std::uint8_t{1}; },
                               .write = [](Offset, std::uint8_t, Time) {}});
}

void SimhStandIn::reset(Time now) {
    arguments_.clear();
    command_ = StopTimer;
    obey(now);
    commanded_ = false;
    bank_ = 0;
    period_ = simh_usual_period;
    handler_ = simh_usual_handler;
    call_byte_ = 0;
    show_windows();
}

void SimhStandIn::operate(std::string_view /*control*/, std::int64_t value, Time now) {
    clock_start_ = std::max<std::int64_t>(value - now / 1s, 0);
}

std::size_t SimhStandIn::arguments_of(std::uint8_t command) {
    switch (command) {
        case SetBank: return 1;
        case SetZsdosClock:
        case SetCpm3Clock:
        case SetTimerPeriod:
        case SetTimerHandler: return 2;
        default: return 0;
    }
}

void SimhStandIn::write(std::uint8_t value, Time now) {
    commanded_ = true;
    if (command_ == None) {
        command_ = value;
        arguments_.clear();
    } else {
        arguments_.push_back(value);
    }
    if (arguments_.size() >= arguments_of(command_)) {
        obey(now);
    }
}

void SimhStandIn::obey(Time now) {
    log().debug("command {}", command_);
    switch (command_) {
        case SetBank: bank_ = arguments_[0] % bank_count; break;
        case SetTimerPeriod: period_ = word_at(arguments_, 0); break;
        case SetTimerHandler: handler_ = word_at(arguments_, 0); break;
        case StartTimer: tick_.set(now + period_ * 1ms); break;
        case StopTimer:
            tick_.set(never);
            int_.set(false, now);
            break;
        default: break;
    }
    show_windows();
    answer_ = answer_to(now);
    command_ = None;
}

Bytes SimhStandIn::answer_to(Time now) const {
    const std::chrono::sys_seconds time{std::chrono::seconds{clock_start_ + now / 1s}};
    switch (command_) {
        case GetVersion: return {'S', 'I', 'M', 'H', '0', '0', '3'};
        case GetZsdosClock: return simh_clock(time, false);
        case GetCpm3Clock: return simh_clock(time, true);
        case GetBank: return {bank_};
        case GetCommon: return {low_byte(common_), high_byte(common_)};
        case CountBanks: return {bank_count};
        default: return {};
    }
}

/// Zeros follow every answer, which is also how a text ends.
std::uint8_t SimhStandIn::read() {
    if (answer_.empty()) {
        return 0;
    }
    const auto value = answer_.front();
    answer_.erase(answer_.begin());
    return value;
}

std::uint8_t SimhStandIn::acknowledge(Time now) {
    constexpr std::uint8_t call_opcode = 0xCD;
    const std::array<std::uint8_t, simh_call_length> call{call_opcode, low_byte(handler_),
                                                          high_byte(handler_)};
    const auto value = call.at(call_byte_);
    call_byte_ = (call_byte_ + 1) % simh_call_length;
    int_.set(false, now);
    return value;
}

void SimhStandIn::show_windows() {
    if (bank_ != 0) {
        bank_window_.show(std::span{banks_}.subspan((bank_ - 1U) * common_, common_));
    }
    bank_window_.enable(bank_ != 0);
    serial_control_.enable(commanded_);
    call_window_.enable(tick_.pending());
}

void SimhStandIn::visit(StateVisitor& state) {
    state.memory("banks", banks_);
    state.index("bank", bank_, bank_count - 1);
    state.field("commanded", commanded_);
    state.field("command", command_);
    state.field("arguments", arguments_);
    state.field("answer", answer_);
    state.index("clock_start", clock_start_, simh_latest_time);
    state.field("period", period_);
    state.field("handler", handler_);
    state.index("call_byte", call_byte_, simh_call_length - 1);
}

}  // namespace bp

#include "devices/wd1000/wd1000.hpp"

namespace bp {

using wd1000::prom_words;
using wd1000::Revision;

namespace {

constexpr std::uint8_t busy_status = 0x80;
constexpr Time first_revision_tick = 100us;
/// Microcode that never answers would hang a real host. Ours goes on after this long.
constexpr Time longest_wait = 1ms;

enum class Prom : std::uint8_t { High, Low, FastIo };
constexpr std::size_t prom_count = 3;

ByteView prom(PartContext& context, Prom which) {
    const auto socket = context.rom(context.text("socket"));
    if (socket.size() != prom_count * prom_words) {
        context.reject("socket",
                       fmt::format("Name a socket of {} bytes.", prom_count * prom_words));
    }
    return socket.subspan(static_cast<std::size_t>(which) * prom_words, prom_words);
}

bool has_whole_period(const Clock& clock) {
    constexpr Cycles many = 1'000'000'000;
    return clock.time_of(many) == clock.time_of(1) * many;
}

Bytes interleave(ByteView high, ByteView low) {
    Bytes words;
    for (std::size_t address = 0; address < prom_words; ++address) {
        words.insert(words.end(), {high[address], low[address]});
    }
    return words;
}

}  // namespace

PartType Wd1000::describe() {
    return wd1100::ChipSet::with_sockets(
        {.name = "wd1000",
         .summary = "WD1000 hard disk controller: the board for an 8X300 and five WD1100 chips",
         .options = {Option::parts("processor", "microcontroller", "The board's 8X300"),
                     Option::parts("drives", "hard-drive", "Up to four hard drives"),
                     Option::text("socket", "microcode", "The ROM socket with the three PROMs"),
                     Option::number("revision", 2, 1, 2,
                                    "2 is as the hardware; 1 suits microcode from old snapshots")},
         .pins = {Pin::in("reset", "Holds the board in reset"),
                  Pin::out("intrq", "A command has ended"),
                  Pin::out("drq", "The data register is ready for a byte")},
         .windows = {{"program", 0, "The instruction PROMs, for the 8X300's memory bus"}},
         .make = make_part<Wd1000>});
}

Wd1000::Wd1000(PartContext& context)
    : Part(context),
      revision_(static_cast<Revision>(context.number("revision"))),
      processor_(context.part<N8x300>("processor")),
      drives_(context.parts<HardDrive>("drives")),
      program_(interleave(prom(context, Prom::High), prom(context, Prom::Low))),
      chip_set_(context),
      ports_(prom(context, Prom::FastIo), chip_set_.chips(), drives_, processor_, revision_),
      intrq_(context.output("intrq")),
      drq_(context.output("drq")),
      tick_(context.timer("tick", [this](Time now) { tick(now); })) {
    if (drives_.size() > wd1000::most_drives) {
        context.reject("drives", "The board has four select lines.");
    }
    if (!has_whole_period(processor_.clock())) {
        context.reject("processor",
                       "Give it a clock whose period is a whole number of nanoseconds.");
    }
    context.map("program", {.memory = program_});
    context.input("reset", [this](std::uint32_t level, Time now) {
        restart(now);
        held_in_reset_ = level != 0;
    });
    processor_.attach(ports_);
    for (auto* drive : drives_) {
        drive->listen(*this);
    }
}

Wd1000::Reply Wd1000::access(Offset reg, std::optional<std::uint8_t> written, Time now) {
    // A host polls a busy board thousands of times for each thing that the board does.
    if (ports_.serving_host() || !processor_.sleeps_through(now)) {
        insist_on(now);
        update_pins(now);
    }
    ports_.request_latches().host_access(reg);
    update_pins(now);
    if (!ports_.serving_host()) {
        return {busy_status, now};
    }

    ports_.hold_host(reg, written);
    processor_.wake();
    const auto limit = now + longest_wait;
    while (ports_.host_waiting() && ports_.serving_host() && ports_.now() < limit) {
        if (!processor_.run(limit)) {
            processor_.force_step();
        }
    }
    const auto value = ports_.host_waiting() ? busy_status : ports_.host_latch();
    ports_.release_host();
    processor_.wake();
    update_pins(now);
    tick_after(now);
    return {value, ports_.now()};
}

void Wd1000::reset(Time now) {
    restart(now);
}

void Wd1000::catch_up(Time now) {
    run_to(now);
    ports_.catch_up();
}

void Wd1000::visit(StateVisitor& state) {
    // A snapshot that names no revision is from a release that had only the first.
    auto revision = state.loading() ? Revision::First : revision_;
    state.index("revision", revision, Revision::Second);
    state.require(revision >= Revision::First, "revision");
    revision_ = revision;
    state.field("held_in_reset", held_in_reset_);
    ports_.visit(state);
}

void Wd1000::restored(Time now) {
    if (std::chrono::abs(ports_.now() - now) > 1min) {
        throw Error("the hard disk controller's time is not the machine's");
    }
    ports_.restored();
}

void Wd1000::restart(Time now) {
    insist_on(now);
    ports_.reset();
    processor_.jump(0);
    update_pins(now);
    tick_after(now);
}

void Wd1000::drive_touched(Time now) {
    insist_on(now);
    ports_.catch_up();
    processor_.wake();
    tick_after(now);
}

/// The timer depends on what the program does, never on whether the processor sleeps through it.
void Wd1000::tick(Time now) {
    const bool caught_up = run_to(now);
    update_pins(now);
    if (held_in_reset_) {
        return;
    }
    const bool may_rest = caught_up && (revision_ != Revision::First || !ports_.moving_data());
    const auto polls_until = may_rest ? processor_.polls_until() : std::nullopt;
    if (!polls_until || (*polls_until == n8x300::forever && ports_.moving_data())) {
        tick_after(now);
    } else if (*polls_until != n8x300::forever) {
        tick_after(*polls_until * ports_.cycle_time());
    }
}

bool Wd1000::run_to(Time now) {
    if (held_in_reset_) {
        processor_.steal(
            std::max<Cycles>(processor_.clock().cycle_from(now) - processor_.cycles(), 0));
    }
    while (ports_.now() < now) {
        if (!processor_.run(now)) {
            return false;
        }
    }
    return true;
}

void Wd1000::insist_on(Time now) {
    while (!run_to(now)) {
        processor_.force_step();
    }
}

void Wd1000::update_pins(Time now) {
    chip_set_.update_pins(now);
    intrq_.set(ports_.request_latches().intrq(), now);
    drq_.set(ports_.request_latches().drq(), now);
}

void Wd1000::tick_after(Time quiet_until) {
    const auto due = revision_ == Revision::First
                         ? (quiet_until / first_revision_tick + 1) * first_revision_tick
                         : std::max(earliest_request(), quiet_until + ports_.cycle_time());
    if (due < tick_.due()) {
        tick_.set(due);
    }
}

Time Wd1000::earliest_request() {
    if (!forecast_ || !forecast_inside_buffer_) {
        forecast_ = make_forecast(false);
        forecast_inside_buffer_ = make_forecast(true);
    }
    const auto pc = processor_.pc();
    const auto inside_buffer = std::min(forecast_inside_buffer_->from(pc), ports_.rest_of_buffer());
    return ports_.time_after(
        processor_.inside_xec() ? 1 : std::max(forecast_->from(pc), inside_buffer));
}

wd1000::RequestForecast Wd1000::make_forecast(bool inside_buffer) const {
    std::vector<wd1000::RequestForecast::Word> words;
    for (unsigned address = 0; address < prom_words; ++address) {
        const auto at = std::size_t{2} * address;
        const auto code = make_word(program_[at], program_[at + 1]);
        words.push_back(ports_.forecast_word(n8x300::Instruction::decode(code, address), address,
                                             inside_buffer));
    }
    return wd1000::RequestForecast{words};
}

}  // namespace bp

#include "devices/wd179x/wd179x.hpp"

namespace bp {
namespace {

constexpr unsigned most_drives = 4;
/// A master reset loads this: Restore, at the slowest rate.
constexpr std::uint8_t reset_command = 0x03;

// Clocks that the microcode spends before a command does anything that shows.
constexpr Cycles positioning_start_clocks = 200;
constexpr Cycles transfer_start_clocks = 32;

/// The head unloads when the controller has been idle this long.
constexpr int revolutions_to_unload = 15;

constexpr std::array command_names{"restore",    "seek",        "step",           "step in",
                                   "step out",   "read sector", "write sector",   "read address",
                                   "read track", "write track", "force interrupt"};

}  // namespace

PartType Wd179x::describe() {
    return {
        .name = "wd179x",
        .summary = "Western Digital FD1791 or FD1793 floppy disk controller",
        .options = {Option::parts("drives", "", "Its floppy drives, up to four"),
                    Option::frequency("clock", "1 MHz", "1 MHz for 5.25-inch drives, 2 for 8-inch"),
                    Option::duration("head-load-time", "0ms", "From HLD to HLT"),
                    Option::flag("fa-is-deleted", false,
                                 "Report the data mark FA, which an FD1771 can write, "
                                 "as deleted; the real chip does not"),
                    Option::flag("fd1771", false, "Be the earlier, single-density FD1771"),
                    Option::flag("step-together", false,
                                 "Step every drive, as if their heads were on one carriage")},
        .pins = {Pin::in("select", "A line for each drive", most_drives), Pin::in("side", "Side 1"),
                 Pin::in("motor", "Runs the drives' motors", 1, 1),
                 Pin::in("dden", "Double density"),
                 Pin::in("ready", "Ready, whatever the selected drive says"),
                 Pin::in("mr", "Master reset"), Pin::out("intrq", "A command has ended"),
                 Pin::out("drq", "The data register needs service")},
        .windows = {{"registers", 4, "Status and command, track, sector, data"}},
        .make = make_part<Wd179x>,
    };
}

Wd179x::Wd179x(PartContext& context)
    : Part(context),
      clock_(context.clock("clock")),
      head_load_time_(context.duration("head-load-time")),
      fa_is_deleted_(context.flag("fa-is-deleted")),
      fd1771_(context.flag("fd1771")),
      step_together_(context.flag("step-together")),
      drives_(context.parts<FloppyDrive>("drives")),
      select_(context.input("select", [this](auto, Time now) { follow_cable(now); })),
      side_(context.input("side", [this](auto, Time now) { follow_cable(now); })),
      motor_(context.input("motor", [this](auto, Time now) { follow_cable(now); })),
      dden_(context.input("dden", [this](auto, Time now) { drive_changed(now); })),
      ready_(context.input("ready", [this](auto, Time now) { drive_changed(now); })),
      intrq_(context.output("intrq")),
      drq_(context.output("drq")),
      timer_(context.timer("phase", [this](Time now) { advance(now); })),
      index_timer_(context.timer("index", [this](Time now) {
          watch_index(now);
          intrq_.set(true, now);
      })) {
    if (drives_.size() > most_drives) {
        context.reject("drives", "The cable has four select lines. Name at most four drives.");
    }
    for (auto* drive : drives_) {
        drive->on_disk_change([this, drive](Time now) {
            if (drive == selected_drive()) {
                drive_changed(now);
            }
        });
    }
    context.on_rising_edge("mr", [this](Time now) { reset(now); });
    context.map_registers("registers", *this);
}

std::uint8_t Wd179x::read(Offset reg, Time now) {
    switch (reg) {
        case StatusCommand: {
            const auto value = status(now);
            intrq_.set((interrupt_conditions_ & Immediately) != 0, now);
            return value;
        }
        case TrackNumber: return track_;
        case SectorNumber: return sector_;
        default: drq_.set(false, now); return data_;
    }
}

void Wd179x::write(Offset reg, std::uint8_t value, Time now) {
    switch (reg) {
        case StatusCommand: start_command(value, now); break;
        case TrackNumber: track_ = value; break;
        case SectorNumber: sector_ = value; break;
        default:
            data_ = value;
            drq_.set(false, now);
            break;
    }
}

FloppyDrive* Wd179x::selected_drive() const {
    const auto number = static_cast<std::size_t>(std::countr_zero(select_.value()));
    return number < drives_.size() ? drives_[number] : nullptr;
}

void Wd179x::reset(Time now) {
    stop(now);
    interrupt_conditions_ = 0;
    sector_ = 1;
    follow_cable(now);
    start_command(reset_command, now);
}

void Wd179x::visit(StateVisitor& state) {
    state.field("command", command_);
    state.field("track", track_);
    state.field("sector", sector_);
    state.field("data", data_);
    state.field("status", status_);
    state.field("type1_status", type1_status_);
    state.field("interrupt_conditions", interrupt_conditions_);
    state.field("was_ready", was_ready_);
    state.index("phase", phase_, Phase::WritingTrackByte);
    state.field("step_inward", step_inward_);
    state.field("head_engages", head_engages_);
    state.field("head_unloads", head_unloads_);
    state.field("deadline", deadline_);
    state.field("id.cylinder", id_.cylinder);
    state.field("id.head", id_.head);
    state.field("id.number", id_.number);
    state.field("id.size_code", id_.size_code);
    state.field("id.crc_ok", id_crc_ok_);
    state.field("shift_register", shift_register_);
    state.field("crc", crc_);
    state.index("bytes_left", bytes_left_, Track::max_size);
}

Wd179x::Command Wd179x::decode(std::uint8_t command) {
    using enum Command;
    static constexpr std::array by_high_nibble{
        Restore,     Seek,           Step,       Step,       StepIn,      StepIn,
        StepOut,     StepOut,        ReadSector, ReadSector, WriteSector, WriteSector,
        ReadAddress, ForceInterrupt, ReadTrack,  WriteTrack};
    return by_high_nibble[command >> 4];
}

bool Wd179x::ready() const {
    const auto* drive = selected_drive();
    return ready_.level() || (drive != nullptr && drive->ready());
}

std::optional<QuietRead> Wd179x::quiet_read(Offset reg, std::uint8_t heeded, Time now) const {
    const bool follows_time = type1_status_ && (heeded & (Index | HeadLoaded)) != 0;
    if (reg != StatusCommand || intrq_.level() || interrupt_conditions_ != 0 || follows_time) {
        return std::nullopt;
    }
    return QuietRead{status(now)};
}

std::uint8_t Wd179x::status(Time now) const {
    auto value = status_;
    const auto show = [&value](Status flag, bool set) { value |= set ? flag : Status{}; };
    show(Busy, phase_ != Phase::Idle);
    show(NotReady, !ready());
    if (!type1_status_) {
        show(DataRequest, drq_.level());
    } else if (const auto* drive = selected_drive()) {
        show(Index, drive->index(now));
        show(Track00, drive->track0());
        show(HeadLoaded, now >= head_engages_ && now < head_unloads_);
        show(WriteProtect, drive->write_protected());
    }
    return value;
}

void Wd179x::start_command(std::uint8_t command, Time now) {
    const auto kind = decode(command);
    if (phase_ != Phase::Idle && kind != Command::ForceInterrupt) {
        return;
    }
    log().info("{} ({:02X}): track {}, sector {}, data {}",
               command_names[static_cast<std::size_t>(kind)], command, track_, sector_, data_);
    // Only another Force Interrupt lets go of an immediate one.
    intrq_.set((interrupt_conditions_ & Immediately) != 0, now);
    drq_.set(false, now);
    if (kind == Command::ForceInterrupt) {
        force_interrupt(command & (OnReady | OnNotReady | OnIndex | Immediately), now);
        return;
    }
    interrupt_conditions_ &= Immediately;
    index_timer_.cancel();
    command_ = command;
    status_ = 0;
    type1_status_ = kind < Command::ReadSector;
    await(Phase::Decoding,
          now + clock_.time_of(type1_status_ ? positioning_start_clocks : transfer_start_clocks));
}

void Wd179x::force_interrupt(std::uint8_t conditions, Time now) {
    if (phase_ == Phase::Idle) {
        status_ = 0;
        type1_status_ = true;
    } else {
        stop(now);
    }
    interrupt_conditions_ = conditions;
    watch_index(now);
    if ((conditions & Immediately) != 0) {
        intrq_.set(true, now);
    }
}

void Wd179x::await(Phase phase, Time until) {
    phase_ = phase;
    timer_.set(until);
}

void Wd179x::advance(Time now) {
    if (phase_ > Phase::Settling && selected_drive() == nullptr) {
        finish(CrcError, now);  // The drive was deselected in the middle of a field.
        return;
    }
    switch (phase_) {
        case Phase::Idle: break;
        case Phase::Decoding: type1_status_ ? start_positioning(now) : start_transfer(now); break;
        case Phase::Stepping:
            command() <= Command::Seek ? continue_seek(now) : verify_if_asked(now);
            break;
        case Phase::Settling: head_settled(now); break;
        case Phase::SearchingId: examine_id(now); break;
        case Phase::AwaitingIndex: start_track(now); break;
        case Phase::ReadingByte: byte_read(now); break;
        case Phase::RequestingFirstByte: request_first_byte(now); break;
        case Phase::OpeningWriteGate: open_write_gate(now); break;
        case Phase::WritingSectorByte: write_sector_byte(now); break;
        case Phase::ClosingRecord: end_record(now); break;
        case Phase::WritingTrackByte: write_track_byte(now); break;
    }
}

void Wd179x::stop(Time now) {
    await(Phase::Idle, never);
    auto* drive = selected_drive();
    if (drive != nullptr) {
        drive->end_write();
    }
    if (head_unloads_ == never) {
        head_unloads_ = drive != nullptr ? now + revolutions_to_unload * drive->revolution() : now;
    }
}

void Wd179x::finish(std::uint8_t errors, Time now) {
    status_ |= errors;
    stop(now);
    if (errors != 0) {
        log().info("failed with status {:02X}", status(now));
    }
    intrq_.set(true, now);
}

void Wd179x::follow_cable(Time now) {
    for (auto* drive : drives_) {
        drive->select(drive == selected_drive());
        drive->select_side(side_.level() ? 1 : 0);
        drive->set_motor(motor_.level());
    }
    drive_changed(now);
}

/// What the controller was waiting for will now come at another time, or never.
void Wd179x::drive_changed(Time now) {
    if (phase_ == Phase::SearchingId) {
        deadline_ == never ? start_search(now) : search(now);
    } else if (phase_ == Phase::AwaitingIndex) {
        await_index(now);
    }
    watch_index(now);
    if (ready() != was_ready_) {
        was_ready_ = !was_ready_;
        if ((interrupt_conditions_ & (was_ready_ ? OnReady : OnNotReady)) != 0) {
            intrq_.set(true, now);
        }
    }
}

void Wd179x::watch_index(Time now) {
    index_timer_.set((interrupt_conditions_ & OnIndex) != 0 ? next_index(now) : never);
}

Time Wd179x::next_index(Time after) const {
    const auto* drive = selected_drive();
    return drive != nullptr ? drive->next_index(after) : never;
}

}  // namespace bp

#include "machines/mits3200/disk_controller.hpp"

#include <algorithm>

namespace bp {

struct MitsDiskController::Model {
    int sectors;
    std::size_t most_drives;
    /// Counts the sector holes that have passed since power-on.
    Clock holes;
    /// From the start of a sector to the first request for a byte.
    Time write_start;
    Time byte_time;
    Time step_time;
    /// After that, another step may follow at once for this long, or else once the head is still.
    Time next_step_window{};
    Time step_settle_time{};
    /// The same after a step as after loading the head.
    Time head_load_time;

    /// A byte takes one byte time to leave the write latch, and one more to pass the head.
    Time first_read_byte() const { return write_start + 2 * byte_time; }
    int sector_at(Time now) const {
        return static_cast<int>(holes.cycle_at(now) % static_cast<unsigned>(sectors));
    }
    Time sector_start(Time now) const { return holes.time_of(holes.cycle_at(now)); }
    Time next_sector_zero(Time from) const {
        const auto count = static_cast<unsigned>(sectors);
        const auto hole = holes.cycle_from(from) + count - 1;
        return holes.time_of(hole - hole % count);
    }
    /// The latest byte boundary, when the first is `first` into the sector.
    std::optional<Time> latest_boundary(Time now, Time first) const {
        const auto elapsed = now - sector_start(now) - first;
        return elapsed < Time{} ? std::nullopt : std::optional{now - elapsed % byte_time};
    }
};

namespace {

// The sections are those of the MITS 3200 manual.
constexpr Time sector_true_time = 30us;   // 4-8
constexpr Time trim_erase_delay = 475us;  // 4-19
const MitsDiskController::Model mits_3200_model{
    .sectors = MitsDisk::sectors,
    .most_drives = 16,
    .holes = Clock{MitsDisk::sectors * 360, 60},
    .write_start = 280us,  // 4-12
    .byte_time = 32us,
    .step_time = 10'500us,  // 4-15
    .next_step_window = 800us,
    .step_settle_time = 22ms,
    .head_load_time = 45ms,  // 4-16
};

// These are from the 88-MDS manual.
constexpr Time minidisk_motor_start = 1s;
constexpr Time minidisk_idle_limit = 6400ms;
const MitsDiskController::Model minidisk_model{
    .sectors = MitsDisk::minidisk.sectors,
    .most_drives = 4,
    .holes = Clock{MitsDisk::minidisk.sectors * 300, 60},
    .write_start = 1ms,
    .byte_time = 64us,
    .step_time = 50ms,
    .head_load_time = 50ms,
};

std::uint8_t position_byte(int sector, bool beginning) {
    constexpr int undriven_bits = 0xC0;
    return low_byte(undriven_bits | sector << 1 | (beginning ? 0 : 1));
}

PartType controller_type(const char* name, const char* summary, const char* drives,
                         const MitsDiskController::Model& model) {
    return {
        .name = name,
        .summary = summary,
        .options = {Option::parts("drives", "drive", drives)},
        .pins = {Pin::out("irq", "A sector has begun"),
                 Pin::in("inte", "The processor's interrupts are enabled"),
                 Pin::in("inta", "Any interrupt is acknowledged")},
        .windows = {{"registers", 3, "Status, sector, data", "io 0x08"}},
        .make =
            [&model](PartContext& context) {
                return std::make_unique<MitsDiskController>(context, model);
            },
    };
}

}  // namespace

PartType MitsDiskController::describe() {
    return controller_type("mits-disk-controller",
                           "MITS 3200 controller for hard-sectored 8-inch floppies",
                           "Its FD-510 drives, from address 0", mits_3200_model);
}

PartType MitsDiskController::describe_minidisk() {
    return controller_type("mits-minidisk-controller", "88-MDS controller for Altair Minidisks",
                           "Its SA400 drives, from address 0", minidisk_model);
}

MitsDiskController::MitsDiskController(PartContext& context, const Model& model)
    : Part(context),
      model_(model),
      drives_(context.parts<MitsDrive>("drives")),
      irq_(context.output("irq")),
      inte_(context.input("inte")),
      next_sector_(context.timer("sector", [this](Time now) { start_sector(now); })) {
    if (drives_.empty() || drives_.size() > model.most_drives) {
        context.reject("drives", fmt::format("It takes 1 to {} drives.", model.most_drives));
    }
    if (is_minidisk()) {
        switch_off_ = &context.timer("switch_off", [this](Time now) { disable(now); });
    }
    for (auto* each : drives_) {
        if (each->sectors() != model.sectors) {
            context.reject("drives", "That is not the kind of drive that it works with.");
        }
        each->on_eject([this, each](Time now) {
            if (each == &drive()) {
                disable(now);
            }
        });
    }
    context.input("inta", [this](std::uint32_t, Time now) { irq_.set(false, now); });
    context.map_registers("registers", *this);
}

bool MitsDiskController::is_minidisk() const {
    return &model_ == &minidisk_model;
}

std::uint8_t MitsDiskController::read(Offset reg, Time now) {
    if (!enabled_) {
        return floating_bus;
    }
    switch (reg) {
        case StatusOrSelect: return low_byte(~status(now));
        case SectorOrFunction:
            return drive().is_serial() ? serial_position(now) : sector_position(now);
        default: return drive().is_serial() ? serial_read() : read_data(now);
    }
}

void MitsDiskController::write(Offset reg, std::uint8_t value, Time now) {
    if (reg == StatusOrSelect) {
        select(value, now);
    } else if (enabled_ && reg == SectorOrFunction) {
        perform(value, now);
    } else if (writing_ && drive().is_serial()) {
        serial_write(value);
    } else if (writing_) {
        write_data(value, now);
    }
}

std::uint8_t MitsDiskController::status(Time now) const {
    const auto when = [](bool condition, Status bits) { return condition ? bits : 0; };
    const bool serial = drive().is_serial();
    const bool write_wanted =
        writing_ && (serial || model_.latest_boundary(now, model_.write_start) > last_write_);
    const bool read_ready = serial ? head_loaded_ && !writing_ : latest_read_byte(now) > last_read_;
    return low_byte(DriveEnabled | when(write_wanted, WriteDataWanted) |
                    when(head_may_move(now), HeadMayMove) | when(head_settled(now), HeadLoaded) |
                    when(inte_.level(), InterruptsEnabled) | when(drive().track() == 0, TrackZero) |
                    when(read_ready, ReadDataReady));
}

bool MitsDiskController::head_settled(Time now) const {
    return head_loaded_ && (drive().is_serial() || now >= head_settles_at_);
}

bool MitsDiskController::head_may_move(Time now) const {
    if (drive().is_serial()) {
        return true;
    }
    const auto since_step = now - last_step_ - model_.step_time;
    return !writing_ && now >= trim_erase_ends_ && since_step >= Time{} &&
           (since_step < model_.next_step_window ||
            since_step >= model_.next_step_window + model_.step_settle_time);
}

std::uint8_t MitsDiskController::sector_position(Time now) const {
    if (!head_settled(now) || now < index_verified_at_) {
        return floating_bus;
    }
    return position_byte(model_.sector_at(now), now - model_.sector_start(now) < sector_true_time);
}

std::optional<Time> MitsDiskController::latest_read_byte(Time now) const {
    return head_loaded_ && !writing_ ? model_.latest_boundary(now, model_.first_read_byte())
                                     : std::nullopt;
}

std::uint8_t MitsDiskController::read_data(Time now) {
    if (const auto arrival = latest_read_byte(now)) {
        const auto elapsed = *arrival - model_.sector_start(now) - model_.first_read_byte();
        latch(model_.sector_at(now), static_cast<std::size_t>(elapsed / model_.byte_time));
    }
    last_read_ = now;
    return read_latch_;
}

void MitsDiskController::latch(int sector, std::size_t index) {
    const auto bytes = drive().read(sector);
    read_latch_ = index < bytes.size() ? bytes[index] : 0;
    if (index == 0) {
        log().info("read {} track {} sector {}", drive().name(), drive().track(), sector);
    }
}

std::uint8_t MitsDiskController::serial_position(Time now) {
    if (!head_loaded_) {
        return floating_bus;
    }
    serial_phase_ = (serial_phase_ + 1) % (2 * model_.sectors);
    const bool beginning = serial_phase_ % 2 == 0;
    if (beginning) {
        finish_write(now);
        serial_byte_ = 0;
    }
    return position_byte(serial_phase_ / 2, beginning);
}

std::uint8_t MitsDiskController::serial_read() {
    if (head_loaded_ && !writing_) {
        latch(serial_phase_ / 2, serial_byte_);
        serial_byte_ = std::min(serial_byte_ + 1, MitsDisk::sector_size);
    }
    return read_latch_;
}

/// The sector is stored as soon as it is whole, since the next one may never begin.
void MitsDiskController::serial_write(std::uint8_t value) {
    if (serial_byte_ < MitsDisk::sector_size) {
        std::ranges::fill(std::span{written_}.subspan(serial_byte_), value);
        if (++serial_byte_ == MitsDisk::sector_size) {
            store_sector();
        }
    }
}

void MitsDiskController::select(std::uint8_t value, Time now) {
    const std::size_t address = value & (model_.most_drives - 1);
    if (bit(value, 7) || address >= drives_.size() || !drives_[address]->ready(now)) {
        disable(now);
        return;
    }
    const bool starting = !enabled_ || address != selected_;
    if (address != selected_) {
        finish_write(now);
        drive().load_head(false);
        selected_ = address;
        drive().load_head(head_loaded_);
    }
    enabled_ = true;
    if (is_minidisk() && starting) {
        head_loaded_ = true;
        drive().load_head(true);
        head_settles_at_ = now + minidisk_motor_start;
        switch_off_->set(now + minidisk_idle_limit);
    }
}

void MitsDiskController::disable(Time now) {
    finish_write(now);
    head_loaded_ = false;
    perform(DisableInterrupt, now);
    enabled_ = false;
}

void MitsDiskController::perform(std::uint8_t functions, Time now) {
    const auto asks = [functions](Function function) { return (functions & function) != 0; };
    const bool steps = asks(StepIn) || asks(StepOut);
    if (steps) {
        finish_write(now);
        // Asked for both, the Minidisk steps out.
        const bool in = asks(StepIn) && !(asks(StepOut) && is_minidisk());
        drive().step(static_cast<int>(in) - static_cast<int>(asks(StepOut)));
        last_step_ = now;
        head_settles_at_ = std::max(head_settles_at_, now + model_.head_load_time);
        log().debug("step {} to track {}", drive().name(), drive().track());
    }
    if (asks(WriteSector) && !writing_ && head_loaded_) {
        start_write(now);
    }
    if (!is_minidisk()) {
        move_head(asks(LoadHead), asks(UnloadHead), now);
    } else if (steps || asks(RestartTimer)) {
        switch_off_->set(now + minidisk_idle_limit);
    }
    drive().load_head(head_loaded_);

    interrupts_ = (interrupts_ || asks(EnableInterrupt)) && !asks(DisableInterrupt);
    irq_.set(irq_.level() && interrupts_, now);
    const auto& holes = model_.holes;
    const bool timed_write = writing_ && !drive().is_serial();
    next_sector_.set(timed_write || interrupts_ ? holes.time_of(holes.cycle_at(now) + 1) : never);
}

void MitsDiskController::move_head(bool load, bool unload, Time now) {
    if (load) {
        head_settles_at_ = now + model_.head_load_time;
        if (!head_loaded_) {
            index_verified_at_ = model_.next_sector_zero(head_settles_at_);
        }
    }
    head_loaded_ = (head_loaded_ || load) && !unload;
}

void MitsDiskController::start_write(Time now) {
    writing_ = true;
    write_sector_ = drive().is_serial() ? serial_phase_ / 2 : model_.sector_at(now);
    serial_byte_ = 0;
    first_write_ = never;
    last_write_ = now;
    written_.fill(0);
}

/// The shift register loads from the latch at each byte boundary, once the first byte has come. So
/// a byte is recorded again and again until the guest replaces it.
void MitsDiskController::write_data(std::uint8_t value, Time now) {
    const auto boundary = model_.latest_boundary(now, model_.write_start)
                              .value_or(model_.sector_start(now) + model_.write_start);
    first_write_ = std::min(first_write_, boundary);
    last_write_ = now;
    const auto index = std::clamp<std::int64_t>((boundary - first_write_) / model_.byte_time, 0,
                                                MitsDisk::sector_size);
    std::fill(written_.begin() + index, written_.end(), value);
}

void MitsDiskController::store_sector() {
    log().info("write {} track {} sector {}", drive().name(), drive().track(), write_sector_);
    drive().write(write_sector_, written_);
}

void MitsDiskController::finish_write(Time now) {
    if (writing_ && serial_byte_ < MitsDisk::sector_size) {
        store_sector();
        trim_erase_ends_ = now + trim_erase_delay;
    }
    writing_ = false;
}

void MitsDiskController::start_sector(Time now) {
    if (!drive().is_serial()) {
        finish_write(now);
    }
    irq_.set(interrupts_, now);
    perform(0, now);
}

std::optional<std::int64_t> MitsDiskController::indicator(std::string_view name, Time now) const {
    if (name != "sector") {
        return std::nullopt;
    }
    return drive().is_serial() ? serial_phase_ / 2 : model_.sector_at(now);
}

void MitsDiskController::visit(StateVisitor& state) {
    state.index("selected", selected_, drives_.size() - 1);
    state.field("enabled", enabled_);
    state.field("head_loaded", head_loaded_);
    state.field("head_settles_at", head_settles_at_);
    state.field("index_verified_at", index_verified_at_);
    state.field("last_step", last_step_);
    state.field("interrupts", interrupts_);
    state.field("read_latch", read_latch_);
    state.field("last_read", last_read_);
    state.field("writing", writing_);
    state.index("write_sector", write_sector_, model_.sectors - 1);
    state.field("first_write", first_write_);
    state.field("last_write", last_write_);
    state.field("trim_erase_ends", trim_erase_ends_);
    state.field("written", written_);
    state.index("serial_phase", serial_phase_, 2 * model_.sectors - 1);
    state.index("serial_byte", serial_byte_, MitsDisk::sector_size);
}

}  // namespace bp

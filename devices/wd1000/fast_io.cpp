#include "devices/wd1000/fast_io.hpp"

namespace bp::wd1000 {

using n8x300::Bank;
using n8x300::BusCycle;
using n8x300::BusPlace;
using n8x300::forever;
using n8x300::QuietInput;

namespace {

// The drive select port, all active low.
constexpr unsigned head_lines = 0x07;
constexpr unsigned first_select_line = 3;

}  // namespace

FastIo::FastIo(ByteView strobes, const wd1100::Chips& chips, std::vector<HardDrive*> drives,
               Cpu& processor, const Revision& revision)
    : drives_(std::move(drives)),
      processor_(processor),
      revision_(revision),
      cycle_time_(processor.clock().time_of(1)),
      data_path_(chips, revision, processor) {
    std::ranges::copy(strobes, strobes_.begin());
}

std::uint8_t FastIo::read(ReadStrobe strobe, BusCycle cycle) {
    switch (strobe) {
        case ReadStrobe::Ram:
            if (cycle.bank != Bank::Right) {
                return 0;
            }
            ram_read_in_ = cycle.cycle;
            return next_ram_cell();
        case ReadStrobe::SetDrq: request_latches().set_drq(); return 0;
        case ReadStrobe::SetIntrq: request_latches().set_intrq(); return 0;
        case ReadStrobe::DiskData: {
            data_path_.catch_up(time_of(cycle));
            const auto byte = data_path_.read();
            data_path_.tell_watcher(time_of(cycle));
            return byte;
        }
        case ReadStrobe::HostData: release_host(); return host_latch_;
        default: return 0;
    }
}

std::optional<QuietInput> FastIo::quiet_input(BusCycle cycle) {
    const auto strobe = read_strobe(cycle);
    if (strobe == ReadStrobe::None || (strobe == ReadStrobe::Ram && cycle.bank != Bank::Right)) {
        return QuietInput{0, forever};
    }
    if (strobe != ReadStrobe::BoardStatus && strobe != ReadStrobe::DriveStatus) {
        return std::nullopt;
    }
    const auto now = time_of(cycle);
    const auto value = input(cycle);
    if (now >= steady_until_) {
        steady_until_ = data_path_.steady_until();
    }
    auto change = steady_until_;
    if (strobe == ReadStrobe::DriveStatus) {
        change = std::min({change, now < index_at_ ? index_at_ : never,
                           drive_ != nullptr ? drive_->next_status_change(now) : never});
    }
    return QuietInput{value,
                      change == never ? forever : (change + cycle_time_ - 1ns) / cycle_time_};
}

void FastIo::output(BusCycle cycle, std::uint8_t value) {
    const auto now = time_of(cycle);
    data_path_.catch_up(now);
    steady_until_ = {};
    switch (write_strobe(cycle)) {
        case WriteStrobe::Ram: write_ram(cycle, value); break;
        case WriteStrobe::DriveControl: set_drive_control(value, now); break;
        case WriteStrobe::RamAddress: set_ram_address(high_byte(ram_address_), value); break;
        case WriteStrobe::ClearIndex:
            index_at_ = never;
            watch_for_index(now);
            break;
        case WriteStrobe::DiskData:
            data_path_.write(value);
            data_path_.tell_watcher(now);
            break;
        case WriteStrobe::DriveSelect: set_drive_select(value, now); break;
        case WriteStrobe::HostData:
            host_latch_ = value;
            release_host();
            break;
        case WriteStrobe::Control: set_control(value, now); break;
    }
}

std::optional<BusPlace> FastIo::input_place(BusCycle cycle) const {
    const auto strobe = read_strobe(cycle);
    if (strobe == ReadStrobe::Ram) {
        return cycle.bank == Bank::Right ? std::optional{BusPlace{0, ram_address_}} : std::nullopt;
    }
    return strobe != ReadStrobe::None ? std::make_optional<BusPlace>(static_cast<unsigned>(strobe))
                                      : std::nullopt;
}

std::optional<BusPlace> FastIo::output_place(BusCycle cycle) const {
    if (const auto strobe = write_strobe(cycle); strobe != WriteStrobe::Ram) {
        return std::make_optional<BusPlace>(static_cast<unsigned>(strobe));
    }
    return cycle.bank == Bank::Right ? std::optional{BusPlace{0, ram_cell_to_write(cycle)}}
                                     : std::nullopt;
}

RequestForecast::Word FastIo::forecast_word(const n8x300::Instruction& instruction,
                                            unsigned address, bool inside_buffer) const {
    const BusCycle cycle{address, Bank::None, 0};
    const auto reads = read_strobe(cycle);
    const auto writes = write_strobe(cycle);
    const bool loads_address =
        instruction.output != Bank::None &&
        (writes == WriteStrobe::RamAddress || writes == WriteStrobe::Control);
    RequestForecast::Word word{.instruction = instruction,
                               .is_goal = reads == ReadStrobe::SetDrq ||
                                          reads == ReadStrobe::SetIntrq ||
                                          (inside_buffer && loads_address)};
    if (reads == ReadStrobe::BoardStatus && instruction.from_bus) {
        const auto tested = std::rotl(instruction.mask, instruction.rotation);
        if ((tested & HostAbsent) != 0) {
            word.jumps = true;
        } else if (tested == RamOverflow && inside_buffer) {
            word.jumps = false;
        }
    }
    return word;
}

void FastIo::hold_host(unsigned address, std::optional<std::uint8_t> written) {
    host_ = {.pending = true, .writing = written.has_value(), .address = low_byte(address)};
    host_latch_ = written.value_or(host_latch_);
}

void FastIo::release_host() {
    if (host_.pending) {
        host_.pending = false;
        host_.writing = host_.writing && revision_ == Revision::First;
        processor_.cut_short();
    }
}

void FastIo::reset() {
    catch_up();
    set_drive_control(DriveIdle, now());
    set_drive_select(no_drive, now());
    set_control(NoReadGate | NoSearch, now());
    request_latches() = {};
}

void FastIo::catch_up() {
    data_path_.catch_up(now());
    steady_until_ = {};
    watch_for_index(now());
}

void FastIo::visit(StateVisitor& state) {
    state.field("ram", ram_);
    state.index("ram_address", ram_address_, ram_size - 1);
    state.field("ram_overflow", ram_overflow_);
    state.field("control", control_);
    state.field("drive_control", drive_control_);
    state.field("drive_select", drive_select_);
    state.field("index_at", index_at_);
    state.require(index_at_ == never || index_at_ < never / 2, "index_at");
    state.field("host_writing", host_.writing);
    state.field("host_address", host_.address);
    state.field("host_latch", host_latch_);
    data_path_.visit(state);
}

void FastIo::restored() {
    ram_read_in_ = forever;
    steady_until_ = {};
    drive_ = selected_drive();
    data_path_.connect(drive_);
    data_path_.resume(now());
}

/// The address advances once an instruction, so one that also reads the RAM writes the same cell.
unsigned FastIo::ram_cell_to_write(BusCycle cycle) const {
    return ram_read_in_ == cycle.cycle ? (ram_address_ + ram_size - 1) % ram_size : ram_address_;
}

void FastIo::write_ram(BusCycle cycle, std::uint8_t value) {
    if (cycle.bank != Bank::Right) {
        return;
    }
    if (ram_read_in_ == cycle.cycle) {
        ram_[ram_cell_to_write(cycle)] = value;
    } else {
        next_ram_cell() = value;
    }
}

std::uint8_t& FastIo::next_ram_cell() {
    auto& cell = ram_[ram_address_];
    ram_address_ = low_word((ram_address_ + 1U) % ram_size);
    ram_overflow_ = ram_overflow_ || ram_address_ == 0;
    return cell;
}

void FastIo::set_ram_address(std::uint8_t page, std::uint8_t offset) {
    ram_address_ = make_word(page, offset);
    ram_overflow_ = false;
}

void FastIo::set_control(std::uint8_t value, Time now) {
    control_ = value;
    set_ram_address(value & RamPage, low_byte(ram_address_));
    data_path_.set_controls({.read_gate = (value & NoReadGate) == 0,
                             .search = (value & NoSearch) == 0,
                             .write_mode = (value & WriteMode) != 0,
                             .preset_crc = (value & PresetCrc) != 0,
                             .send_crc = (value & SendCrc) != 0},
                            now);
    if (host_.pending && !serving_host()) {
        processor_.cut_short();
    }
}

void FastIo::set_drive_control(std::uint8_t value, Time now) {
    const bool pulse_begins = (drive_control_ & ~value & NoStep) != 0;
    const bool write_gate = (value & NoWriteGate) == 0;
    drive_control_ = value;
    data_path_.set_write_gate(write_gate);
    data_path_.tell_watcher(now);
    if (drive_ == nullptr) {
        return;
    }
    drive_->set_write_gate(write_gate);
    if (pulse_begins) {
        drive_->step((value & Outward) != 0, now);
    }
}

void FastIo::set_drive_select(std::uint8_t value, Time now) {
    drive_select_ = value;
    drive_ = selected_drive();
    for (auto* drive : drives_) {
        drive->select(drive == drive_);
        drive->select_head(static_cast<int>(~unsigned{value} & head_lines));
    }
    if (drive_ != nullptr && revision_ != Revision::First) {
        // The fault that stands for a refused write must not outlast it: the original microcode
        // never deselects a drive, and would abort every later command.
        drive_->clear_write_fault();
        drive_->set_write_gate((drive_control_ & NoWriteGate) == 0);
    }
    data_path_.connect(drive_);
    watch_for_index(now);
}

HardDrive* FastIo::selected_drive() const {
    for (unsigned number = 0; number < drives_.size(); ++number) {
        if (!bit(drive_select_, first_select_line + number)) {
            return drives_[number];
        }
    }
    return nullptr;
}

/// Unless the latch is set already, works out when the selected drive will set it.
void FastIo::watch_for_index(Time now) {
    if (now < index_at_) {
        index_at_ = drive_ != nullptr ? drive_->next_index(now) : never;
    }
}

}  // namespace bp::wd1000

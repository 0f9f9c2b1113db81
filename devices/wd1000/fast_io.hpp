#pragma once

#include "core/cpu.hpp"
#include "cpus/n8x300/core.hpp"
#include "devices/wd1000/data_path.hpp"
#include "devices/wd1000/request_forecast.hpp"
#include "devices/wd1000/strobes.hpp"

namespace bp::wd1000 {

inline constexpr std::size_t most_drives = 4;

/// The 8X300's side of the controller board: the ports on its IV bus.
///
/// No port has an address. A third PROM holds a byte for each instruction, which chooses one read
/// strobe and one write strobe. docs/hard-disk-microcode.md has the table. Values are as the
/// program sees them; the real bus carries the complement.
class FastIo {
public:
    /// A host access that the board holds in WAIT.
    struct HostAccess {
        bool pending = false;
        bool writing = false;
        std::uint8_t address = 0;
    };

    /// `strobes` is the third PROM. The run of `processor` is cut short when the host is let go.
    FastIo(ByteView strobes, const wd1100::Chips& chips, std::vector<HardDrive*> drives,
           Cpu& processor, const Revision& revision);

    // The IV bus.
    [[gnu::always_inline]] std::uint8_t input(n8x300::BusCycle cycle) {
        const auto strobe = read_strobe(cycle);
        if (strobe == ReadStrobe::None) {
            return 0;
        }
        if (strobe == ReadStrobe::BoardStatus) {
            data_path_.catch_up(time_of(cycle));
            return board_status();
        }
        if (strobe == ReadStrobe::DriveStatus) {
            data_path_.catch_up(time_of(cycle));
            return drive_status(time_of(cycle));
        }
        return read(strobe, cycle);
    }
    std::optional<n8x300::QuietInput> quiet_input(n8x300::BusCycle cycle);
    void select(n8x300::BusCycle cycle, std::uint8_t value) { output(cycle, value); }
    void output(n8x300::BusCycle cycle, std::uint8_t value);
    /// A debugger numbers the ports by their strobes.
    std::optional<n8x300::BusPlace> input_place(n8x300::BusCycle cycle) const;
    std::optional<n8x300::BusPlace> output_place(n8x300::BusCycle cycle) const;
    static constexpr unsigned port_count = 8;
    static constexpr unsigned ram_size = 1024;
    static constexpr bool has_fixed_timing = true;

    const DataPath& data_path() const { return data_path_; }
    void watch_data_path(DataPath::Watcher watcher) { data_path_.watch(std::move(watcher)); }

    /// An instruction as a forecast sees it, until the host's next access. Its goal is a request.
    /// With `inside_buffer`, the RAM address is taken not to overflow, and loading it is a goal
    /// too.
    RequestForecast::Word forecast_word(const n8x300::Instruction& instruction, unsigned address,
                                        bool inside_buffer) const;
    /// The RAM accesses that can be made before the program can see that the address overflowed.
    Cycles rest_of_buffer() const { return ram_overflow_ ? 0 : ram_size - ram_address_; }
    bool moving_data() const { return data_path_.active(); }

    // The host's side.
    /// False while the board is busy and leaves the host alone.
    bool serving_host() const { return (control_ & ServeHost) != 0; }
    void hold_host(unsigned address, std::optional<std::uint8_t> written);
    bool host_waiting() const { return host_.pending; }
    void release_host();
    std::uint8_t host_latch() const { return host_latch_; }
    wd1100::MfmGenerator& request_latches() { return data_path_.mfm_generator(); }

    Time cycle_time() const { return cycle_time_; }
    Time time_after(Cycles instructions) const { return now() + instructions * cycle_time_; }
    /// The processor's time, at which the next four work.
    Time now() const { return processor_.cycles() * cycle_time_; }
    void reset();
    /// Moves the disk bytes that are due, and notices a change of disk.
    void catch_up();
    void visit(StateVisitor& state);
    void restored();

private:
    enum Control : std::uint8_t {
        RamPage = 0x03,
        ServeHost = 0x04,
        PresetCrc = 0x08,
        NoReadGate = 0x10,
        WriteMode = 0x20,
        SendCrc = 0x40,
        NoSearch = 0x80,
    };
    enum DriveControl : std::uint8_t {
        NoWriteGate = 0x01,
        NoStep = 0x04,
        Outward = 0x08,
        DriveIdle = 0x0F,
    };
    enum BoardStatus : std::uint8_t {
        HostRegister = 0x07,
        HostWriting = 0x08,
        HostAbsent = 0x10,
        CrcBad = 0x20,
        BytePending = 0x40,
        RamOverflow = 0x80,
    };
    enum DriveStatus : std::uint8_t {
        NoIndex = 0x01,
        InsideRun = 0x02,
        RunDetected = 0x04,
        TrackZero = 0x08,
        SeekComplete = 0x10,
        WriteFault = 0x20,
        Ready = 0x40,
    };

    static constexpr std::uint8_t no_drive = 0x7F;

    static constexpr unsigned when(bool condition, unsigned bits) { return condition ? bits : 0; }

    ReadStrobe read_strobe(n8x300::BusCycle cycle) const {
        return read_strobe_of(strobes_[cycle.address % prom_words]);
    }
    WriteStrobe write_strobe(n8x300::BusCycle cycle) const {
        return write_strobe_of(strobes_[cycle.address % prom_words]);
    }
    Time time_of(n8x300::BusCycle cycle) const { return cycle.cycle * cycle_time_; }

    std::uint8_t board_status() const {
        return low_byte(when(ram_overflow_, RamOverflow) |
                        when(!data_path_.byte_done(), BytePending) |
                        when(!data_path_.crc_ok(), CrcBad) | when(!host_.pending, HostAbsent) |
                        when(host_.writing, HostWriting) | (~host_.address & HostRegister));
    }

    std::uint8_t drive_status(Time now) const {
        const auto drive = drive_ != nullptr ? drive_->status(now) : HardDrive::Status{};
        return low_byte(when(drive.ready, Ready) | when(drive.write_fault, WriteFault) |
                        when(drive.seek_complete, SeekComplete) |
                        when(drive.track_zero, TrackZero) |
                        when(data_path_.run_detector().detected(), RunDetected) |
                        when(data_path_.run_detector().inside_run(), InsideRun) |
                        when(now < index_at_, NoIndex));
    }

    std::uint8_t read(ReadStrobe strobe, n8x300::BusCycle cycle);
    void write_ram(n8x300::BusCycle cycle, std::uint8_t value);
    unsigned ram_cell_to_write(n8x300::BusCycle cycle) const;
    std::uint8_t& next_ram_cell();
    void set_ram_address(std::uint8_t page, std::uint8_t offset);
    void set_control(std::uint8_t value, Time now);
    void set_drive_control(std::uint8_t value, Time now);
    void set_drive_select(std::uint8_t value, Time now);
    HardDrive* selected_drive() const;
    void watch_for_index(Time now);

    std::array<std::uint8_t, prom_words> strobes_{};
    std::vector<HardDrive*> drives_;
    Cpu& processor_;
    const Revision& revision_;
    Time cycle_time_;

    DataPath data_path_;
    /// The data path's latest answer, which holds until then unless it is touched.
    Time steady_until_{};
    std::array<std::uint8_t, ram_size> ram_{};
    std::uint16_t ram_address_ = 0;
    bool ram_overflow_ = false;
    /// The cycle of the latest RAM read. It matters only within that instruction.
    Cycles ram_read_in_ = n8x300::forever;
    std::uint8_t control_ = NoReadGate | NoSearch;
    std::uint8_t drive_control_ = DriveIdle;
    std::uint8_t drive_select_ = no_drive;
    HardDrive* drive_ = nullptr;
    /// The index latch is set from this time on.
    Time index_at_ = never;
    HostAccess host_;
    std::uint8_t host_latch_ = 0;
};

}  // namespace bp::wd1000

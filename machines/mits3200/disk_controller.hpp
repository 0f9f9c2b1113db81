#pragma once

#include "machines/mits3200/drive.hpp"

namespace bp {

/// The MITS 3200 disk controller (88-DCDD), for up to 16 FD-510 drives; and the Minidisk's
/// (88-MDS), for up to four SA400s. That one is slower, loads the head as it enables a drive, and
/// switches itself off unless function bit 2 or a step restarts its timer.
///
/// With a serial drive nothing is timed: every other read of the sector position begins the next
/// sector, and its bytes pass as fast as the guest moves them.
///
/// Registers: 0 status / drive select, 1 sector position / function, 2 data.
/// Pins: irq out; inte (shown in the status) and inta (which clears irq) in.
/// Indicators: sector, the one under the heads.
/// Not emulated: single bits. A sector reads from its first byte even if that lacks the sync bit,
/// as images made by other emulators need. Low head current has no effect.
class MitsDiskController final : public Part {
public:
    struct Model;

    static PartType describe();
    static PartType describe_minidisk();
    MitsDiskController(PartContext& context, const Model& model);

    std::uint8_t read(Offset reg, Time now);
    void write(Offset reg, std::uint8_t value, Time now);

    void reset(Time now) override { disable(now); }
    std::optional<std::int64_t> indicator(std::string_view name, Time now) const override;
    void visit(StateVisitor& state) override;

private:
    enum Register : std::uint8_t { StatusOrSelect, SectorOrFunction, Data };
    /// True here; the port gives the complement.
    enum Status : std::uint8_t {
        WriteDataWanted = 0x01,
        HeadMayMove = 0x02,
        HeadLoaded = 0x04,
        DriveEnabled = 0x18,
        InterruptsEnabled = 0x20,
        TrackZero = 0x40,
        ReadDataReady = 0x80,
    };
    enum Function : std::uint8_t {
        StepIn = 0x01,
        StepOut = 0x02,
        LoadHead = 0x04,
        /// The Minidisk's use of that bit.
        RestartTimer = 0x04,
        UnloadHead = 0x08,
        EnableInterrupt = 0x10,
        DisableInterrupt = 0x20,
        WriteSector = 0x80,
    };

    bool is_minidisk() const;
    MitsDrive& drive() const { return *drives_[selected_]; }
    bool head_settled(Time now) const;
    bool head_may_move(Time now) const;
    /// When the newest byte reached the read latch in this sector, if one has.
    std::optional<Time> latest_read_byte(Time now) const;

    std::uint8_t status(Time now) const;
    std::uint8_t sector_position(Time now) const;
    std::uint8_t read_data(Time now);
    void latch(int sector, std::size_t index);

    std::uint8_t serial_position(Time now);
    std::uint8_t serial_read();
    void serial_write(std::uint8_t value);

    void select(std::uint8_t value, Time now);
    void disable(Time now);
    void perform(std::uint8_t functions, Time now);
    void move_head(bool load, bool unload, Time now);
    void start_write(Time now);
    void write_data(std::uint8_t value, Time now);
    void store_sector();
    void finish_write(Time now);
    void start_sector(Time now);

    const Model& model_;
    std::vector<MitsDrive*> drives_;
    OutputPin& irq_;
    InputPin& inte_;
    Timer& next_sector_;
    /// Only the Minidisk has it.
    Timer* switch_off_ = nullptr;

    bool enabled_ = false;
    std::size_t selected_ = 0;
    bool head_loaded_ = false;
    Time head_settles_at_{};
    Time index_verified_at_{};
    Time last_step_ = -1s;
    bool interrupts_ = false;

    std::uint8_t read_latch_ = 0;
    Time last_read_{};

    bool writing_ = false;
    int write_sector_ = 0;
    Time first_write_ = never;
    Time last_write_{};
    Time trim_erase_ends_{};
    MitsDisk::Sector written_{};

    /// Twice the serial drive's sector, plus one once it is no longer beginning.
    int serial_phase_ = 0;
    std::size_t serial_byte_ = 0;
};

}  // namespace bp

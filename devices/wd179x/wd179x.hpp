#pragma once

#include "devices/floppy_drive/floppy_drive.hpp"

namespace bp {

/// Western Digital FD1791 and FD1793 floppy disk controllers, with the cable to their drives.
///
/// Registers: 0 status / command, 1 track, 2 sector, 3 data. The data bus is true, as on the 1793;
/// a board with a 1791 inverts it back.
/// The option `fd1771` makes it their forerunner, which has its own step rates, four data marks,
/// records of any multiple of 16 bytes, and neither double density nor a side to compare.
/// Pins: dden, ready, mr in; intrq, drq out. The cable's select, side and motor lines come from the
/// board too, and pass through to the drives.
/// Not emulated: write precompensation, write faults, the side select output of the 1795 and 1797,
/// the few microseconds before a register reads back, and the false sync marks that Read Track
/// finds in data.
class Wd179x final : public Part {
public:
    static PartType describe();
    explicit Wd179x(PartContext& context);

    std::uint8_t read(Offset reg, Time now);
    std::optional<QuietRead> quiet_read(Offset reg, std::uint8_t heeded, Time now) const;
    void write(Offset reg, std::uint8_t value, Time now);

    const std::vector<FloppyDrive*>& drives() const { return drives_; }
    /// Null if no drive is selected.
    FloppyDrive* selected_drive() const;

    void reset(Time now) override;
    void visit(StateVisitor& state) override;

private:
    enum Register : std::uint8_t { StatusCommand, TrackNumber, SectorNumber, Data };
    enum Status : std::uint8_t {
        Busy = 0x01,
        CrcError = 0x08,
        WriteProtect = 0x40,
        NotReady = 0x80,
        // After a Type I command.
        Index = 0x02,
        Track00 = 0x04,
        SeekError = 0x10,
        HeadLoaded = 0x20,
        // After the others.
        DataRequest = 0x02,
        LostData = 0x04,
        RecordNotFound = 0x10,
        DeletedRecord = 0x20,
        RecordType = 0x60,  // FD1771
    };
    enum Flag : std::uint8_t {
        // Type I.
        StepRate = 0x03,
        Verify = 0x04,
        LoadHead = 0x08,
        UpdateTrack = 0x10,
        // Types II and III.
        DeletedMark = 0x01,
        CompareSide = 0x02,
        Delay = 0x04,
        ExpectedSide = 0x08,
        MultipleRecords = 0x10,
        MarkChoice = 0x03,  // FD1771
        IbmLengths = 0x08,  // FD1771
        // Force Interrupt.
        OnReady = 0x01,
        OnNotReady = 0x02,
        OnIndex = 0x04,
        Immediately = 0x08,
    };
    enum class Command : std::uint8_t {
        Restore,
        Seek,
        Step,
        StepIn,
        StepOut,
        ReadSector,
        WriteSector,
        ReadAddress,
        ReadTrack,
        WriteTrack,
        ForceInterrupt,
    };
    /// What the controller is waiting for; `advance` says what it does next.
    enum class Phase : std::uint8_t {
        Idle,
        Decoding,
        Stepping,
        Settling,
        SearchingId,
        AwaitingIndex,
        ReadingByte,
        RequestingFirstByte,
        OpeningWriteGate,
        WritingSectorByte,
        ClosingRecord,
        WritingTrackByte,
    };

    // wd179x.cpp: registers, pins and the start and end of a command.
    static Command decode(std::uint8_t command);
    Command command() const { return decode(command_); }
    bool has(Flag flag) const { return (command_ & flag) != 0; }
    bool ready() const;
    Density density() const {
        return dden_.level() && !fd1771_ ? Density::Double : Density::Single;
    }
    std::uint8_t status(Time now) const;
    void start_command(std::uint8_t command, Time now);
    void force_interrupt(std::uint8_t conditions, Time now);
    void await(Phase phase, Time until);
    void advance(Time now);
    void stop(Time now);
    void finish(std::uint8_t errors, Time now);
    void follow_cable(Time now);
    void drive_changed(Time now);
    void watch_index(Time now);
    Time next_index(Time after) const;

    // positioning.cpp: Type I commands, the head, and finding ID fields.
    void start_positioning(Time now);
    void continue_seek(Time now);
    void step(bool update_track, Time now);
    void verify_if_asked(Time now);
    void load_head(Time now);
    void settle(bool delay, Time now);
    void start_search(Time now);
    void search(Time now);
    void examine_id(Time now);
    bool is_wanted(const SectorId& id) const;

    // transfer.cpp: Type II and III commands.
    void start_transfer(Time now);
    void head_settled(Time now);
    void await_index(Time now);
    void start_track(Time now);
    void start_record(Time now);
    int record_length() const;
    void report_mark(std::uint8_t data_mark);
    std::uint8_t mark_to_write() const;
    void end_record(Time now);
    void fetch_byte(Time from);
    void byte_read(Time now);
    void request_first_byte(Time now);
    void open_write_gate(Time now);
    void write_sector_byte(Time now);
    void write_track_byte(Time now);
    TrackByte format_byte(std::uint8_t code);
    Time write_crc(Time from);
    std::uint8_t take_data();

    Clock clock_;
    Time head_load_time_;
    bool fa_is_deleted_;
    bool fd1771_;
    bool step_together_;
    std::vector<FloppyDrive*> drives_;
    const InputPin& select_;
    const InputPin& side_;
    const InputPin& motor_;
    const InputPin& dden_;
    const InputPin& ready_;
    OutputPin& intrq_;
    OutputPin& drq_;
    Timer& timer_;
    Timer& index_timer_;

    std::uint8_t command_ = 0;
    std::uint8_t track_ = 0;
    std::uint8_t sector_ = 0;
    std::uint8_t data_ = 0;
    /// The status bits that are latched; the others follow the pins.
    std::uint8_t status_ = 0;
    bool type1_status_ = true;
    std::uint8_t interrupt_conditions_ = 0;
    bool was_ready_ = false;

    Phase phase_ = Phase::Idle;
    bool step_inward_ = false;
    Time head_engages_{};
    Time head_unloads_{};
    /// The index pulse that ends a search or a track.
    Time deadline_{};
    SectorId id_;
    bool id_crc_ok_ = false;
    std::uint8_t shift_register_ = 0;
    std::uint16_t crc_ = 0;
    int bytes_left_ = 0;
};

}  // namespace bp

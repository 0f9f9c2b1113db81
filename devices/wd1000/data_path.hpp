#pragma once

#include "core/shortcuts.hpp"
#include "devices/hard_drive/hard_drive.hpp"
#include "devices/wd1000/revision.hpp"
#include "devices/wd1000/run_detector.hpp"
#include "devices/wd1100/chip_set.hpp"

namespace bp::wd1000 {

/// The five WD1100 chips and the run detector, between the 8X300 and the selected drive.
///
///     reading:  drive -> run detector, mark detector -> serial-to-parallel -> CRC
///     writing:  parallel-to-serial -> CRC -> MFM generator -> drive
///
/// Bytes move only in `catch_up`, so call that before anything else.
class DataPath {
public:
    /// The lines from the control port.
    struct Controls {
        bool read_gate = false;
        bool search = false;
        bool write_mode = false;
        bool preset_crc = false;
        bool send_crc = false;
    };

    /// `revision` is the board's, which a snapshot may change. If `processor` takes the microcode's
    /// shortcut, bytes that no chip frames pass in bulk.
    DataPath(const wd1100::Chips& chips, const Revision& revision, const TakesShortcuts& processor)
        : chips_(chips), revision_(revision), processor_(processor) {}

    void catch_up(Time now) {
        if (now >= byte_ends_) {
            move_bytes(now);
        }
    }
    /// False while no byte moves, so that nothing here changes by itself.
    bool active() const { return read_gate_ || write_mode_; }

    /// Null for none.
    void connect(HardDrive* drive) { drive_ = drive; }
    void set_controls(Controls controls, Time now);
    void set_write_gate(bool open);

    std::uint8_t read() {
        clear_byte_done();
        return chips_.deserialiser.latch();
    }
    void write(std::uint8_t byte) {
        clear_byte_done();
        chips_.serialiser.load(byte);
    }

    bool byte_done() const {
        return write_mode_ ? chips_.serialiser.byte_done() : chips_.deserialiser.byte_done();
    }
    bool crc_ok() const { return chips_.crc.ok(); }
    const RunDetector& run_detector() const { return run_detector_; }
    /// Neither of those, nor `byte_done`, changes by itself before this time.
    Time steady_until() const;

    wd1100::MfmGenerator& mfm_generator() { return chips_.mfm_generator; }

    /// Told after each byte, and after each thing that the 8X300 does to the chips, with its time.
    using Watcher = std::function<void(Time)>;
    void watch(Watcher watcher) { watcher_ = std::move(watcher); }
    void tell_watcher(Time at) const {
        if (watcher_) [[unlikely]] {
            watcher_(at);
        }
    }

    // For a disk view, and a probe.
    bool read_gate() const { return read_gate_; }
    bool write_gate() const { return write_gate_; }
    /// It is not part of the state.
    hard_disk::TrackByte last_read() const { return last_read_; }
    const wd1100::Chips& chips() const { return chips_; }
    const HardDrive* drive() const { return drive_; }
    bool write_mode() const { return write_mode_; }
    /// The byte under the head, counted from power-on. It is kept up only while `active`.
    std::int64_t byte_number() const { return byte_number_; }

    /// Names the chips' fields too, so that the board has the same fields whether or not its chips
    /// are parts. The position on the track is not saved: `resume` works it out from the time.
    void visit(StateVisitor& state);
    void resume(Time now);

private:
    void move_bytes(Time now);
    void pass_unframed_bytes(Time now);
    void read_byte();
    void write_byte();
    void clear_byte_done() {
        chips_.serialiser.clear_byte_done();
        chips_.deserialiser.clear_byte_done();
    }

    wd1100::Chips chips_;
    const Revision& revision_;
    const TakesShortcuts& processor_;
    RunDetector run_detector_;
    HardDrive* drive_ = nullptr;
    Watcher watcher_;
    hard_disk::TrackByte last_read_;

    bool read_gate_ = false;
    bool write_mode_ = false;
    bool write_gate_ = false;
    /// The write gate has been open since the present byte began.
    bool recording_ = false;

    /// The byte under the head, counted from power-on, and when it ends: never, while not active.
    std::int64_t byte_number_ = 0;
    Time byte_ends_ = never;
};

}  // namespace bp::wd1000

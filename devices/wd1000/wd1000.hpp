#pragma once

#include "cpus/n8x300/n8x300.hpp"
#include "devices/wd1000/fast_io.hpp"
#include "devices/wd1000/request_forecast.hpp"

namespace bp {

/// Western Digital WD1000 hard disk controller: PROMs, and the ports (wd1000::FastIo) through which
/// its 8X300 works five WD1100 chips and the drives. Options name the 8X300, chips and drives.
///
/// The board has no registers. It holds each host access in WAIT until the microcode has answered,
/// and while the microcode is not serving the host every read gives 80 (busy).
/// Socket: microcode, three PROMs of 1K one after another: high bytes, low bytes, fast I/O.
/// Pins: reset in; intrq, drq out, which rise at the end of the instruction that sets them.
class Wd1000 final : public Part, private HardDrive::Listener {
public:
    struct Reply {
        std::uint8_t value;
        /// The end of WAIT.
        Time ready;
    };

    static PartType describe();
    explicit Wd1000(PartContext& context);

    /// The host reads register 0-7, or writes `written` to it.
    Reply access(Offset reg, std::optional<std::uint8_t> written, Time now);

    const std::vector<HardDrive*>& drives() const { return drives_; }
    /// For a disk view, after `catch_up`.
    const wd1000::DataPath& data_path() const { return ports_.data_path(); }
    /// For a probe. An empty one ends it.
    void watch_data_path(wd1000::DataPath::Watcher watcher) {
        ports_.watch_data_path(std::move(watcher));
    }

    void reset(Time now) override;
    void catch_up(Time now) override;
    void visit(StateVisitor& state) override;
    void restored(Time now) override;

private:
    void restart(Time now);
    void drive_touched(Time now) override;
    void tick(Time now);
    /// Brings the processor to `now`. Returns false if a debugger stopped it first.
    bool run_to(Time now);
    /// The same, for when the host cannot go on without it: a debugger can only watch.
    void insist_on(Time now);
    void update_pins(Time now);
    /// Has the processor catch up again by the time that it can next raise a request. It is known
    /// to raise none until `quiet_until`.
    void tick_after(Time quiet_until);
    Time earliest_request();
    wd1000::RequestForecast make_forecast(bool inside_buffer) const;

    wd1000::Revision revision_;
    N8x300& processor_;
    std::vector<HardDrive*> drives_;
    /// The two instruction PROMs, byte by byte in turn, as the processor's memory bus shows them.
    Bytes program_;
    wd1100::ChipSet chip_set_;
    wd1000::FastIo ports_;
    /// Both are made when first needed. The second holds only for the rest of the sector buffer.
    std::optional<wd1000::RequestForecast> forecast_;
    std::optional<wd1000::RequestForecast> forecast_inside_buffer_;
    OutputPin& intrq_;
    OutputPin& drq_;
    Timer& tick_;
    bool held_in_reset_ = false;
};

}  // namespace bp

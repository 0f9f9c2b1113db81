#pragma once

#include "machines/mits3200/sio.hpp"
#include "media/tape/serial_tape.hpp"

namespace bp {

/// MITS 88-ACR: an 88-SIO with a modem, and the cassette recorder behind it. It plays the bytes of
/// a paper tape too.
///
/// Control and indicators: `position` and `length`, in bytes; `recording`.
///
/// Nothing lets the computer start or stop the recorder, so it does what a person would. It plays
/// while the guest waits for a byte, and records what the guest sends after everything on the tape.
/// If the guest began to listen part of the way in, it rewinds once on reaching the end.
/// Not emulated: bytes that go by while the guest is busy. The tape waits.
class MitsAcr final : public MitsSio, public Drive {
public:
    static PartType describe();
    explicit MitsAcr(PartContext& context);

    Kind kind() const override { return Kind::Tape; }
    void insert(const MediaFile& file, Time now) override;
    void eject(Time now) override;
    const Medium* medium() const override { return tape_ ? &tape_->medium() : nullptr; }
    bool busy(Time now) const override { return playing(now) || recording(now); }

    std::uint8_t read(Offset reg, Time now) override;
    std::optional<QuietRead> quiet_read(Offset reg, std::uint8_t heeded, Time now) const override;
    void write(Offset reg, std::uint8_t value, Time now) override;
    void operate(std::string_view control, std::int64_t value, Time now) override;
    std::optional<std::int64_t> indicator(std::string_view name, Time now) const override;
    void visit(StateVisitor& state) override;

private:
    bool playing(Time now) const { return now < playing_until_; }
    bool recording(Time now) const { return now < recording_until_; }
    void look(Time now);
    void play(Time now);
    void record(std::uint8_t byte, Time now);

    Timer& next_look_;

    std::optional<SerialTape> tape_;
    std::size_t position_ = 0;
    Time last_read_{};
    Time playing_until_{};
    Time recording_until_{};
    /// How many looks in a row have found the guest waiting, up to what starts the tape.
    int looks_waited_ = 0;
    bool may_rewind_ = false;
};

}  // namespace bp

#pragma once

#include "core/part.hpp"
#include "media/hard_disk/hard_disk.hpp"

namespace bp {

/// A Winchester drive with an ST-506 interface and buffered stepping.
///
/// The platters never stop, and every drive's index passes at power-on, so byte number n of the
/// machine's timeline is at position n modulo the track's length.
/// Controls: write-protect (the button on the front), write-fault (see Drive).
/// Not emulated: spinning up, and write current and precompensation, which change nothing here.
class HardDrive final : public Part, public Drive {
public:
    /// The controller, which runs behind the machine's time.
    class Listener {
    public:
        virtual ~Listener() = default;
        /// Called just before and just after a person changes anything about the drive.
        virtual void drive_touched(Time now) = 0;
    };

    struct Status {
        bool ready = false;
        bool write_fault = false;
        bool seek_complete = false;
        bool track_zero = false;
    };

    static PartType describe();
    explicit HardDrive(PartContext& context);

    void listen(Listener& listener) { listener_ = &listener; }

    // The control cable.
    /// Losing the select line also clears a write fault.
    void select(bool selected);
    void select_head(int head);
    void step(bool outward, Time now);
    /// Opening the gate on a protected disk is a write fault, and nothing is written.
    void set_write_gate(bool open);
    void clear_write_fault() { write_fault_ = false; }

    Status status(Time now) const {
        return {.ready = disk_.has_value(),
                .write_fault = write_fault_,
                .seek_complete = disk_ && now >= settled_,
                .track_zero = disk_ && cylinder_ == 0 && now >= arrives_};
    }
    /// When `status` next changes with no help.
    Time next_status_change(Time now) const;
    /// The first index pulse after `now`.
    Time next_index(Time now) const;

    // The data cable. `number` counts bytes from power-on.
    hard_disk::TrackByte read(std::int64_t number) {
        return number == next_read_ ? read_next() : find_and_read(number);
    }
    /// The data that `read` will give from `number` on, up to a defect or the index.
    ByteView look_ahead(std::int64_t number) {
        if (number != next_read_) {
            find(number);
        }
        return number == next_read_ ? track_.data().first(clear_until_).subspan(position_)
                                    : ByteView{};
    }
    /// As that many reads, after a `look_ahead` that gave more.
    void pass(std::size_t count) {
        position_ += count;
        next_read_ += static_cast<std::int64_t>(count);
    }
    void write(std::int64_t number, hard_disk::TrackByte byte);

    bool write_protected() const;
    int cylinder() const { return cylinder_; }
    int head() const { return head_; }
    /// Null when the drive is empty.
    const HardDisk* disk() const { return disk_ ? &*disk_ : nullptr; }
    /// The sectors under the head, for a disk view.
    hard_disk::Sectors sectors_under_head();

    Kind kind() const override { return Kind::HardDisk; }
    void insert(const MediaFile& file, Time now) override;
    void eject(Time now) override;
    const Medium* medium() const override { return disk(); }
    bool busy(Time now) const override;

    void operate(std::string_view control, std::int64_t value, Time now) override;
    void visit(StateVisitor& state) override;

private:
    /// A spot that reads back wrong, whatever is written there.
    struct Defect {
        int cylinder;
        int head;
        std::size_t position;
    };

    static constexpr std::int64_t no_read = -1;

    static std::vector<Defect> parse_defects(PartContext& context);
    /// Finds a byte's place on the track under the head. False if there is no track.
    bool find(std::int64_t number);
    hard_disk::TrackByte find_and_read(std::int64_t number);
    hard_disk::TrackByte read_next() {
        const auto byte = track_.at(position_);
        next_read_ = ++position_ < clear_until_ ? next_read_ + 1 : no_read;
        return byte;
    }
    void end_write();
    void load_image(const SharedBytes& file);
    void notify(Time now);

    Time first_step_time_;
    Time further_step_time_;
    Time settle_time_;
    std::optional<hard_disk::Geometry> raw_geometry_;
    std::vector<Defect> defects_;
    Listener* listener_ = nullptr;

    std::optional<HardDisk> disk_;
    bool file_protected_ = false;
    bool button_protected_;
    bool file_refuses_ = false;
    bool write_fault_ = false;
    int cylinder_ = 0;  ///< where the heads are, or are bound
    int head_ = 0;
    Time arrives_{};
    Time settled_{};

    /// The byte number of a recent read or write. It only lights the lamp, so it is not saved.
    std::int64_t last_active_ = 0;

    // Reading goes straight on from `position_` to `clear_until_`: the index or the next defect.
    hard_disk::TrackView track_;
    std::int64_t next_read_ = no_read;
    std::size_t position_ = 0;
    std::size_t clear_until_ = 0;
};

}  // namespace bp

#include "devices/hard_drive/hard_drive.hpp"

namespace bp {

namespace {

constexpr auto light_time = 100ms;
constexpr std::uint8_t defect_bits = 0x18;
/// With no surface under the head there is neither a run of zeros nor a mark.
constexpr hard_disk::TrackByte noise{0x55};

std::optional<hard_disk::Geometry> parse_geometry(PartContext& context) {
    const auto text = context.text("geometry");
    const auto geometry = hard_disk::Geometry::parse(text);
    if (!text.empty() && !geometry) {
        context.reject(
            "geometry",
            fmt::format("Write CYLINDERSxHEADSxSECTORSxSIZE, such as 306x4x17x512: up to "
                        "{} cylinders, {} heads and {} sectors of 128, 256 or 512 bytes.",
                        hard_disk::most_cylinders, hard_disk::most_heads,
                        hard_disk::most_sectors_per_track));
    }
    return geometry;
}

}  // namespace

PartType HardDrive::describe() {
    return {
        .name = "hard-drive",
        .summary = "ST-506 hard disk drive, 3600 rpm; takes .hdv and raw images",
        .options = {Option::duration("first-step", "3ms", "Time to cross one cylinder from rest"),
                    Option::duration("further-step", "1ms", "Time for each cylinder after that"),
                    Option::duration("settle", "15ms", "Time from arrival to seek complete"),
                    Option::flag("write-protect", false, "The write-protect button at power-on"),
                    Option::text("geometry", "",
                                 "Of a raw image of unusual size: CYLINDERSxHEADSxSECTORSxSIZE"),
                    Option::text(
                        "defects", "",
                        "Bad spots, as CYLINDER/HEAD/BYTE-FROM-INDEX, with commas between")},
        .controls = {{"write-protect", "The write-protect button"},
                     {"write-fault", "Set while the image file cannot be saved"}},
        .make = make_part<HardDrive>};
}

HardDrive::HardDrive(PartContext& context)
    : Part(context),
      first_step_time_(context.duration("first-step")),
      further_step_time_(context.duration("further-step")),
      settle_time_(context.duration("settle")),
      raw_geometry_(parse_geometry(context)),
      defects_(parse_defects(context)),
      button_protected_(context.flag("write-protect")) {}

std::vector<HardDrive::Defect> HardDrive::parse_defects(PartContext& context) {
    std::vector<Defect> defects;
    for (const auto& text : split(context.text("defects"), ", ")) {
        const auto pieces = split(text, "/");
        const auto number = [&](std::size_t index, std::int64_t limit) {
            const auto value = pieces.size() == 3 ? parse_number(pieces[index]).value_or(-1) : -1;
            if (value < 0 || value >= limit) {
                context.reject("defects", "Write each as CYLINDER/HEAD/BYTE, such as 117/3/4200.");
            }
            return static_cast<int>(value);
        };
        defects.push_back({number(0, hard_disk::most_cylinders), number(1, hard_disk::most_heads),
                           static_cast<std::size_t>(number(2, std::numeric_limits<int>::max()))});
    }
    return defects;
}

void HardDrive::select(bool selected) {
    write_fault_ = write_fault_ && selected;
    if (!selected) {
        end_write();
    }
}

void HardDrive::select_head(int head) {
    head_ = head;
    next_read_ = no_read;
}

void HardDrive::step(bool outward, Time now) {
    const int target = cylinder_ + (outward ? -1 : 1);
    if (!disk_ || target < 0 || target >= disk_->cylinders()) {
        return;
    }
    cylinder_ = target;
    arrives_ = now < arrives_ ? arrives_ + further_step_time_ : now + first_step_time_;
    settled_ = arrives_ + settle_time_;
    next_read_ = no_read;
}

void HardDrive::set_write_gate(bool open) {
    write_fault_ = write_fault_ || (open && (write_protected() || file_refuses_));
    if (!open) {
        end_write();
    }
}

void HardDrive::end_write() {
    if (disk_ && disk_->writing()) {
        disk_->end_write();
        next_read_ = no_read;
    }
}

Time HardDrive::next_status_change(Time now) const {
    if (now < arrives_) {
        return arrives_;
    }
    return now < settled_ ? settled_ : never;
}

Time HardDrive::next_index(Time now) const {
    if (!disk_) {
        return never;
    }
    const auto revolution = hard_disk::byte_time * static_cast<std::int64_t>(disk_->track_length());
    return (now / revolution + 1) * revolution;
}

bool HardDrive::find(std::int64_t number) {
    last_active_ = number;
    next_read_ = no_read;
    if (!disk_ || head_ >= disk_->heads()) {
        return false;
    }
    track_ = disk_->track(cylinder_, head_);
    position_ = static_cast<std::size_t>(number) % track_.length();
    clear_until_ = track_.length();
    for (const auto& defect : defects_) {
        if (defect.cylinder == cylinder_ && defect.head == head_ && defect.position >= position_) {
            clear_until_ = std::min(clear_until_, defect.position);
        }
    }
    next_read_ = position_ < clear_until_ ? number : no_read;
    return true;
}

hard_disk::TrackByte HardDrive::find_and_read(std::int64_t number) {
    if (!find(number)) {
        return noise;
    }
    return number == next_read_
               ? read_next()
               : hard_disk::TrackByte{low_byte(track_.at(position_).data ^ defect_bits)};
}

void HardDrive::write(std::int64_t number, hard_disk::TrackByte byte) {
    last_active_ = number;
    if (disk_ && head_ < disk_->heads() && !write_fault_) {
        disk_->write(cylinder_, head_, static_cast<std::size_t>(number) % disk_->track_length(),
                     byte);
        next_read_ = no_read;
    }
}

bool HardDrive::write_protected() const {
    return disk_ && (button_protected_ || file_protected_ || disk_->image().write_protected());
}

hard_disk::Sectors HardDrive::sectors_under_head() {
    next_read_ = no_read;
    return disk_ && head_ < disk_->heads() ? hard_disk::find_sectors(disk_->track(cylinder_, head_))
                                           : hard_disk::Sectors{};
}

void HardDrive::insert(const MediaFile& file, Time now) {
    hard_disk::Image image{file.bytes, file.name, raw_geometry_};
    eject(now);
    disk_.emplace(std::move(image));
    file_protected_ = file.write_protected;
    notify(now);
}

void HardDrive::eject(Time now) {
    notify(now);
    disk_.reset();
    file_protected_ = false;
    write_fault_ = false;
    cylinder_ = 0;
    next_read_ = no_read;
    notify(now);
}

bool HardDrive::busy(Time now) const {
    return now < settled_ ||
           (last_active_ != 0 && now < last_active_ * hard_disk::byte_time + light_time);
}

void HardDrive::operate(std::string_view control, std::int64_t value, Time now) {
    notify(now);
    (control == "write-protect" ? button_protected_ : file_refuses_) = value != 0;
}

void HardDrive::visit(StateVisitor& state) {
    auto file = disk_ ? disk_->image().file() : SharedBytes{};
    state.field("image", file);
    if (state.loading()) {
        load_image(file);
    }
    if (disk_) {
        state.group("disk", [&] { disk_->visit(state); });
    }
    state.field("file_protected", file_protected_);
    state.field("button_protected", button_protected_);
    state.field("file_refuses", file_refuses_);
    state.field("write_fault", write_fault_);
    state.index("cylinder", cylinder_, disk_ ? disk_->cylinders() - 1 : 0);
    state.index("head", head_, hard_disk::most_heads - 1);
    state.field("arrives", arrives_);
    state.field("settled", settled_);
    state.require(arrives_ >= 0ns && arrives_ < never / 2, "arrives");
    state.require(settled_ < never / 2, "settled");
}

void HardDrive::load_image(const SharedBytes& file) {
    last_active_ = 0;
    next_read_ = no_read;
    if (file.empty()) {
        disk_.reset();
    } else if (!disk_ || !(disk_->image().file() == file)) {
        disk_.emplace(hard_disk::Image{file, "the hard disk in it", raw_geometry_});
    }
}

void HardDrive::notify(Time now) {
    if (listener_ != nullptr) {
        listener_->drive_touched(now);
    }
}

}  // namespace bp

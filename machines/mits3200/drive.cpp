#include "machines/mits3200/drive.hpp"

#include "media/identify/identify.hpp"

#include <algorithm>
#include <utility>

namespace bp {

PartType MitsDrive::describe_fd510() {
    return {.name = "fd510",
            .summary = "Pertec FD-510 8-inch drive for hard-sectored MITS disks",
            .options = {Option::flag("serial", false,
                                     "A serial drive, which takes no time, serves every disk and "
                                     "not only those of more than 77 tracks")},
            .make = [](PartContext& context) {
                return std::make_unique<MitsDrive>(context, MitsDisk::eight_inch);
            }};
}

PartType MitsDrive::describe_sa400() {
    return {.name = "sa400",
            .summary = "Shugart SA400 5.25-inch drive for Altair Minidisks",
            .make = [](PartContext& context) {
                return std::make_unique<MitsDrive>(context, MitsDisk::minidisk);
            }};
}

MitsDrive::MitsDrive(PartContext& context, const MitsDisk::Shape& mechanism)
    : Part(context),
      mechanism_(mechanism),
      always_serial_(mechanism == MitsDisk::eight_inch && context.flag("serial")) {}

void MitsDrive::insert(const MediaFile& file, Time now) {
    constexpr Time door_delay = 5s;  // MITS 3200 manual, 4-21
    const bool mini = mechanism_ == MitsDisk::minidisk;
    if (const auto bytes = file.bytes.view();
        mini && (!MitsDisk::recognises(bytes) || MitsDisk::shape_of(bytes) != mechanism_)) {
        throw Error("{} is {}. The Minidisk takes hard-sectored images of 35 tracks ({} bytes).",
                    file.name, describe_file(bytes), mechanism_.size());
    }
    MitsDisk disk{file};
    if (disk.shape().sectors != sectors()) {
        throw Error("{} is {}, and {} is an 8-inch drive. It needs the card minidisk.", file.name,
                    describe_file(file.bytes.view()), name());
    }
    eject(now);
    disk_ = std::move(disk);
    ready_at_ = now == Time{} || mini || is_serial() ? now : now + door_delay;
    told_of_protection_ = false;
}

void MitsDrive::eject(Time now) {
    if (door_opened_) {
        door_opened_(now);
    }
    disk_.reset();
    step(0);
}

void MitsDrive::step(int direction) {
    track_ = std::clamp(track_ + direction, 0, tracks() - 1);
}

void MitsDrive::write(int sector, const MitsDisk::Sector& bytes) {
    if (!disk_) {
        return;
    }
    if (!disk_->write_protected()) {
        disk_->write(track_, sector, bytes);
    } else if (!std::exchange(told_of_protection_, true)) {
        // The controller has no status bit for this, so the guest cannot know.
        log().warning(
            "The disk in {} is write-protected, so the machine's writes have no effect. "
            "Make the file writable, or work on a copy.",
            name());
    }
}

std::optional<std::int64_t> MitsDrive::indicator(std::string_view name, Time now) const {
    if (name == "track") {
        return track_;
    }
    return name == "ready" ? std::optional<std::int64_t>{ready(now)} : std::nullopt;
}

void MitsDrive::visit(StateVisitor& state) {
    state.field("head_loaded", head_loaded_);
    state.field("ready_at", ready_at_);
    bool occupied = disk_.has_value();
    state.field("occupied", occupied);
    if (occupied) {
        auto& disk = disk_ ? *disk_ : disk_.emplace();
        state.group("disk", [&] { disk.visit(state); });
        state.require(disk.shape().sectors == sectors(), "disk.sectors");
    } else {
        disk_.reset();
    }
    state.index("track", track_, tracks() - 1);
}

}  // namespace bp

#include "runtime/live/lamp_meter.hpp"

#include "devices/lamps/glowing_lamps.hpp"

#include <cmath>
#include <utility>

namespace bp {

std::int64_t read_indicator(Session& session, const std::string& part, std::string_view name) {
    auto& machine = session.machine();
    return machine.part(part).indicator(name, machine.now()).value_or(0);
}

void work_switch(Session& session, const std::string& part, const PanelLayout::Switch& lever,
                 bool up) {
    if (!lever.springs_back()) {
        const auto mask = std::int64_t{1} << lever.bit;
        const auto were = read_indicator(session, part, lever.control);
        session.apply(input::Operate{part, lever.control, up ? were | mask : were & ~mask});
    } else if (const auto& control = up ? lever.up : lever.down;
               control == PanelLayout::Switch::reset) {
        session.reset();
    } else {
        session.apply(input::Operate{part, control, 1});
    }
}

LampMeter::LampMeter(Session& session, PanelLayout layout)
    : session_(session), layout_(std::move(layout)), lit_(layout_.lamps.size()) {}

GlowingLamps* LampMeter::glowing_lamps() {
    auto* slot = find_named(session_.machine().slots(), layout_.part);
    return slot != nullptr ? dynamic_cast<GlowingLamps*>(slot->part.get()) : nullptr;
}

PanelFace LampMeter::take() {
    constexpr int most_samples = 16;
    end_exposure();
    if (samples_ == 0) {
        sample();
    }
    PanelFace face;
    for (auto& sum : lit_) {
        // The eye sees a lamp that is on a quarter of the time as about half as bright.
        const double brightness = std::sqrt(std::exchange(sum, 0) / samples_);
        face.glow.push_back(static_cast<int>(std::lround(brightness * PanelFace::full_glow)));
    }
    for (const auto& lever : layout_.switches) {
        face.raised.push_back(
            !lever.springs_back() &&
            bit(read_indicator(session_, layout_.part, lever.control), lever.bit));
    }
    samples_ = 0;
    auto* lamps = glowing_lamps();
    samples_wanted_ = lamps != nullptr ? 0 : most_samples;
    if (lamps != nullptr) {
        opened_ = session_.now();
        lamps->open_shutter(session_.machine().now());
    }
    return face;
}

void LampMeter::service() {
    if (opened_ && session_.now() - *opened_ >= Session::slice) {
        end_exposure();
    } else if (samples_ < samples_wanted_) {
        sample();
    }
}

void LampMeter::state_restored(bool /*new_machine*/) {
    if (auto* lamps = glowing_lamps(); lamps != nullptr && opened_) {
        lamps->close_shutter(session_.machine().now());
    }
    opened_.reset();
}

void LampMeter::end_exposure() {
    const auto opened = std::exchange(opened_, std::nullopt);
    if (!opened) {
        return;
    }
    auto& lamps = *glowing_lamps();
    lamps.close_shutter(session_.machine().now());
    if (*opened == session_.now()) {
        return;  // paused, and a switch may have been worked since
    }
    ++samples_;
    std::string_view name;
    std::vector<double> shares;
    for (std::size_t i = 0; const auto& lamp : layout_.lamps) {
        if (std::exchange(name, lamp.indicator) != lamp.indicator) {
            shares = lamps.glow(name);
        }
        lit_[i++] += lamp.bit < shares.size() ? shares[lamp.bit]
                     : bit(read_indicator(session_, layout_.part, lamp.indicator), lamp.bit) ? 1
                                                                                             : 0;
    }
}

void LampMeter::sample() {
    ++samples_;
    for (std::size_t i = 0; const auto& lamp : layout_.lamps) {
        lit_[i++] += bit(read_indicator(session_, layout_.part, lamp.indicator), lamp.bit) ? 1 : 0;
    }
}

}  // namespace bp

#include "frontend-web/bindings/outputs.hpp"

#include "runtime/live/shown_display.hpp"

#include <utility>

namespace bp::web {

Outputs::Outputs(Session& session) : session_(session) {
    draw_each_frame();
    try {
        if (auto layout = panel_layout_of(session.machine())) {
            panel_ = std::move(*layout);
            lamps_ =
                &static_cast<LampMeter&>(session.add(std::make_unique<LampMeter>(session, panel_)));
        }
    } catch (const Error& error) {
        session.notify(error.what());
    }
}

/// A machine that has run a script has not been drawing.
void Outputs::draw_each_frame() {
    for (auto* display : session_.machine().all<Display>()) {
        display->set_drawing(true);
    }
}

const Picture* Outputs::take_picture() {
    if (session_.machine().first<Display>() == nullptr) {
        return nullptr;
    }
    const auto& picture = session_.extension<ShownDisplay>().picture();
    if (picture.width == last_.width && picture.monochrome == last_.monochrome &&
        picture.pixels == last_.pixels) {
        return nullptr;
    }
    for_canvas_ = last_ = picture;
    for (auto& pixel : for_canvas_.pixels) {
        pixel = (pixel & 0xFF00FF00U) | (pixel >> 16U & 0xFFU) | (pixel & 0xFFU) << 16U;
    }
    return &for_canvas_;
}

const std::vector<Mixer::Sample>& Outputs::take_sound() {
    taken_.swap(heard_);
    heard_.clear();
    return taken_;
}

void Outputs::listen(bool wanted) {
    if (std::exchange(listening_, wanted) != wanted) {
        session_.want_audio(wanted);
    }
}

void Outputs::heard(std::span<const Mixer::Sample> samples) {
    if (listening_ && heard_.size() < Mixer::sample_rate) {
        heard_.insert(heard_.end(), samples.begin(), samples.end());
    }
}

void Outputs::state_restored(bool new_machine) {
    if (new_machine) {
        draw_each_frame();
    }
}

}  // namespace bp::web

#pragma once

#include "runtime/live/lamp_meter.hpp"

namespace bp::web {

/// Gathers what a person sees and hears, until the page comes for it.
class Outputs final : public Extension {
public:
    explicit Outputs(Session& session);

    /// The shown picture, with each pixel's bytes in the order red, green, blue, alpha. Null if
    /// there is none, or if it is the one that was last taken.
    const Picture* take_picture();
    /// For a page that has not seen the last picture.
    void forget_picture() { last_ = {}; }
    /// The sound since the last call. Good until the next.
    const std::vector<Mixer::Sample>& take_sound();
    void listen(bool wanted);

    /// Null if the machine has no front panel.
    const PanelLayout* panel() const { return lamps_ != nullptr ? &panel_ : nullptr; }
    PanelFace take_face() { return lamps_->take(); }

    void heard(std::span<const Mixer::Sample> samples) override;
    void state_restored(bool new_machine) override;

private:
    void draw_each_frame();

    Session& session_;
    Picture last_;
    Picture for_canvas_;
    bool listening_ = false;
    std::vector<Mixer::Sample> heard_;
    std::vector<Mixer::Sample> taken_;
    PanelLayout panel_;
    LampMeter* lamps_ = nullptr;
};

}  // namespace bp::web

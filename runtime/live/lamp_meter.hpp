#pragma once

#include "runtime/appearance/panel_layout.hpp"
#include "runtime/session/session.hpp"

namespace bp {

class GlowingLamps;

/// What a panel shows, in the order of its layout.
struct PanelFace {
    static constexpr int full_glow = 12;
    std::vector<int> glow;     ///< of each lamp
    std::vector<bool> raised;  ///< of each switch that stays where it is put
    bool operator==(const PanelFace&) const = default;
};

std::int64_t read_indicator(Session& session, const std::string& part, std::string_view name);
/// Pushes a switch of the panel that is the machine's `part`.
void work_switch(Session& session, const std::string& part, const PanelLayout::Switch& lever,
                 bool up);

/// Measures how much of the time each lamp of a panel is lit. It works only after a call of `take`,
/// so a panel that is not on show costs nothing.
///
/// A part with GlowingLamps is exposed for one slice. Any other is sampled once a slice.
class LampMeter final : public Extension {
public:
    LampMeter(Session& session, PanelLayout layout);

    /// What has been measured since the last call.
    PanelFace take();

    void service() override;
    void state_restored(bool new_machine) override;

private:
    GlowingLamps* glowing_lamps();
    void end_exposure();
    void sample();

    Session& session_;
    PanelLayout layout_;
    /// When the shutter opened, if it is open.
    std::optional<Time> opened_;
    /// For each lamp, the sum of what `samples_` measurements found.
    std::vector<double> lit_;
    int samples_ = 0;
    int samples_wanted_ = 0;
};

}  // namespace bp

#include "machines/tandy1000/light_pen.hpp"

#include "machines/tandy1000/raster.hpp"

namespace bp::tandy {

PartType LightPen::describe() {
    return {
        .name = "tandy1000-light-pen",
        .summary = "A light pen for the Tandy 1000",
        .pins = {Pin::in("vsync", "From the CRT controller"),
                 Pin::out("light", "Pulses as the beam passes"), Pin::out("switch", "Pressed")},
        .controls = {{"x", "From the left of the picture", 0, Raster::width - 1},
                     {"y", "From the top of the picture", 0, Raster::height - 1},
                     {"on-screen", "1 while it is held to the glass"},
                     {"switch", "1 while pressed"}},
        .make = make_part<LightPen>,
    };
}

LightPen::LightPen(PartContext& context)
    : Part(context),
      light_(context.output("light")),
      switch_(context.output("switch")),
      beam_arrives_(context.timer("beam", [this](Time now) { light_.pulse(now); })) {
    context.on_rising_edge("vsync", [this](Time now) {
        if (on_screen_) {
            await_beam(now);
        }
    });
}

/// Vertical sync begins with a line's first displayed dot, which is `usual_lead_in` dots after the
/// horizontal sync that the picture is measured from.
void LightPen::await_beam(Time now) {
    constexpr int dots_per_line = 912;
    constexpr int usual_lead_in = 200;
    const Clock dots{14'318'180};
    const int line = Raster::top + y_;
    beam_arrives_.set(now + dots.time_of(line * dots_per_line + Raster::left + x_ - usual_lead_in));
}

void LightPen::operate(std::string_view control, std::int64_t value, Time now) {
    if (control == "switch") {
        switch_.set(value != 0, now);
    } else if (control == "on-screen") {
        on_screen_ = value != 0;
    } else {
        (control == "x" ? x_ : y_) = static_cast<int>(value);
    }
}

void LightPen::visit(StateVisitor& state) {
    state.index("x", x_, Raster::width - 1);
    state.index("y", y_, Raster::height - 1);
    state.field("on-screen", on_screen_);
}

}  // namespace bp::tandy

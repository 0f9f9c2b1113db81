#include "machines/tandy1000/video_array.hpp"

#include <utility>

namespace bp::tandy {
namespace {

/// In the order of Monitor::Kind.
Names monitor_names() {
    return {"rgbi", "composite", "green", "monochrome"};
}

Monitor::Kind monitor_kind(const PartContext& context) {
    const auto names = monitor_names();
    return static_cast<Monitor::Kind>(std::ranges::find(names, context.text("monitor")) -
                                      names.begin());
}

ByteView font_of(PartContext& context) {
    const auto font = context.rom(context.text("font"));
    if (font.size() != 256 * LinePainter::glyph_height) {
        context.reject("font", "The socket must hold 2K: eight bytes for each of 256 characters.");
    }
    return font;
}

/// Every PC's BIOS keeps the first 128 characters of the graphics modes at one address.
Bytes bios_font(const Bus& memory) {
    Address address = 0xFFA6E;
    Bytes font(128 * LinePainter::glyph_height);
    for (auto& row : font) {
        row = memory.peek(address++);
    }
    return font;
}

}  // namespace

PartType VideoArray::describe() {
    return {
        .name = "tandy1000-video",
        .summary = "The Tandy 1000's video array and monitor",
        .options = {Option::choice("monitor", monitor_names(), "What is plugged in"),
                    Option::text("font", "font", "The ROM socket of the character generator"),
                    Option::parts("crtc", "crtc", "The MC6845"),
                    Option::parts("ram", "ram", "The main board's RAM"),
                    Option::bus("memory", "memory",
                                "Where the BIOS's font is, for reading text in graphics")},
        .pins = {Pin::in("pen", "The light pen sees the beam"),
                 Pin::in("pen-switch", "The light pen is pressed")},
        .windows = {{"ports", 8, "Mode, colour, status, array and pages", "io 0x3D8"}},
        .make = make_part<VideoArray>,
    };
}

VideoArray::VideoArray(PartContext& context)
    : Part(context),
      crtc_(context.part<Mc6845>("crtc")),
      ram_(context.part<SharedRam>("ram")),
      memory_(context.bus("memory")),
      pen_switch_(context.input("pen-switch")),
      font_(font_of(context)),
      painter_(ram_.bytes(), font_),
      reader_(crtc_, ram_.bytes(), font_),
      monitor_(monitor_kind(context)) {
    context.map_registers("ports", *this);
    context.on_rising_edge("pen", [this](Time now) { trigger_pen(now); });
}

void VideoArray::reset(Time now) {
    mode_ = {};
    array_address_ = 0;
    pen_triggered_ = false;
    apply_mode(now);
    reader_.learn(bios_font(memory_));
}

std::uint8_t VideoArray::read(Offset reg, Time now) {
    if (reg != AddressOrStatus) {
        return floating_bus;
    }
    return low_byte(Undriven | (crtc_.display_enabled(now) ? 0 : DisplayInactive) |
                    (pen_triggered_ ? PenTriggered : 0) |
                    (pen_switch_.level() ? 0 : PenSwitchOpen) |
                    (crtc_.in_vsync(now) ? VerticalRetrace : 0));
}

void VideoArray::write(Offset reg, std::uint8_t value, Time now) {
    constexpr std::uint8_t array_address_mask = 0x1F;
    crtc_.catch_up(now);
    switch (reg) {
        case AddressOrStatus: array_address_ = value & array_address_mask; return;
        case ClearPen: pen_triggered_ = false; return;
        case SetPen: trigger_pen(now); return;
        case ModeSelect: mode_.select = value; break;
        case ColourSelect: mode_.colour_select = value; break;
        case ArrayData: write_array(value); break;
        case Pages: mode_.pages = value; break;
        default: return;
    }
    apply_mode(now);
}

void VideoArray::write_array(std::uint8_t value) {
    if (array_address_ >= Palette) {
        mode_.palette[array_address_ % mode_.palette.size()] = value;
    } else if (array_address_ == PaletteMask) {
        mode_.palette_mask = value;
    } else if (array_address_ == Border) {
        mode_.border = value;
    } else if (array_address_ == Control) {
        mode_.control = value;
    }
}

void VideoArray::apply_mode(Time now) {
    crtc_.divide_clock(mode_.has(VideoMode::FastClock) ? 1 : 2, now);
    ram_.show_page(mode_.processor_page());
    ram_.keep_behind(drawing_ ? &crtc_ : nullptr, mode_.displayed());
    painter_.set_mode(mode_);
}

void VideoArray::trigger_pen(Time now) {
    if (!std::exchange(pen_triggered_, true)) {
        crtc_.strobe_light_pen(now);
    }
}

void VideoArray::set_drawing(bool every_frame) {
    if (every_frame == std::exchange(drawing_, every_frame)) {
        return;
    }
    live_.restart();
    ram_.keep_behind(every_frame ? &crtc_ : nullptr, mode_.displayed());
    const Mc6845::Painter follow_beam = [this](const auto& line) { draw(line, live_); };
    crtc_.set_painter(every_frame ? follow_beam : nullptr);
}

const Picture& VideoArray::picture(Time /*now*/) {
    if (live_.has_frame()) {
        return monitor_.show(live_.frame());
    }
    // A frame runs from the sync in one field to the sync in the next.
    still_.restart();
    crtc_.preview([this](const auto& line) { draw(line, still_); }, 2);
    return monitor_.show(still_.frame());
}

void VideoArray::draw(const Mc6845::ScanLine& line, Raster& raster) {
    auto* target = raster.next_line(line.starts_vsync);
    if (target == nullptr || (takes(Shortcut::Lines) && !painter_.update(target->source, line))) {
        return;
    }
    target->colour_burst = !mode_.has(VideoMode::BlackAndWhite);
    target->dots.fill(mode_.border_colour());

    const auto dots = painter_.paint(line);
    const int start = line.lead_in * mode_.dots_per_character() - Raster::left;
    const int first = std::max(start, 0);
    const int end = std::min(start + static_cast<int>(dots.size()), Raster::width);
    if (first < end) {
        std::copy_n(dots.begin() + (first - start), end - first, target->dots.begin() + first);
    }
}

void VideoArray::visit(StateVisitor& state) {
    mode_.visit(state);
    state.field("array-address", array_address_);
    state.field("pen-triggered", pen_triggered_);
}

void VideoArray::restored(Time now) {
    apply_mode(now);
    live_.restart();
}

}  // namespace bp::tandy

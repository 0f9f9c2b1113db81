#include "devices/mc6845/mc6845.hpp"

namespace bp {
namespace {

/// The bits that each of R0 to R15 has.
constexpr std::array<std::uint8_t, 16> register_bits{
    0xFF, 0xFF, 0xFF, 0x0F, 0x7F, 0x1F, 0x7F, 0x7F, 0x03, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF};
constexpr std::uint8_t selector_mask = 0x1F;
constexpr std::uint8_t raster_mask = 0x1F;
constexpr std::uint8_t row_mask = 0x7F;
constexpr int column_wrap = 256;
constexpr std::uint8_t vsync_lines = 16;
constexpr int longest_field = (row_mask + 2) * (raster_mask + 1);
constexpr int largest_divisor = 16;

/// Bits 6 and 5 of R10.
enum class CursorMode : std::uint8_t { Steady, Hidden, FastBlink, SlowBlink };
constexpr CursorMode cursor_mode(std::uint8_t cursor_start) {
    return static_cast<CursorMode>(cursor_start >> 5 & 3);
}

}  // namespace

PartType Mc6845::describe() {
    return {
        .name = "mc6845",
        .summary = "Motorola MC6845 CRT controller",
        .options = {Option::frequency("clock", "14.31818 MHz / 8", "The character clock")},
        .pins = {Pin::out("vsync", "Vertical sync"),
                 Pin::in("lpstb", "Latches the address for the light pen")},
        .windows = {{"registers", 2, "Address and data"}},
        .make = make_part<Mc6845>,
    };
}

Mc6845::Mc6845(PartContext& context)
    : Part(context),
      clock_(context.clock("clock")),
      vsync_(context.output("vsync")),
      vsync_edge_(context.timer("vsync", [this](Time now) { drive_vsync(now); })) {
    context.map_registers("registers", *this);
    context.on_rising_edge("lpstb", [this](Time now) { strobe_light_pen(now); });
    // The registers hold anything at power-on. These give long lines and no sync, which cost the
    // host least until the guest programs them.
    registers_[HorizontalTotal] = register_bits[HorizontalTotal];
    registers_[VsyncPosition] = register_bits[VsyncPosition];
}

void Mc6845::reset(Time now) {
    beam_ = {};
    begin_field(beam_);
    line_start_ = clock_.cycle_at(now);
    retime(now);
}

std::uint8_t Mc6845::read(Offset reg, Time /*now*/) {
    if (reg == 0) {
        return floating_bus;
    }
    return selected_ >= CursorHigh && selected_ < RegisterCount ? registers_[selected_] : 0;
}

void Mc6845::write(Offset reg, std::uint8_t value, Time now) {
    if (reg == 0) {
        selected_ = value & selector_mask;
        return;
    }
    if (selected_ >= LightPenHigh) {
        return;
    }
    catch_up(now);
    registers_[selected_] = value & register_bits[selected_];
    if (selected_ < CursorHigh) {
        forget_leaps();
    }
    if (selected_ <= MaxScanLine) {
        retime(now);
    }
}

void Mc6845::divide_clock(int divisor, Time now) {
    if (divisor != divisor_) {
        catch_up(now);
        line_start_ = clock_.cycle_at(now) - column_at(now) * divisor;
        divisor_ = divisor;
        retime(now);
    }
}

bool Mc6845::display_enabled(Time now) {
    catch_up(now);
    return beam_.displaying && column_at(now) % column_wrap < columns();
}

bool Mc6845::in_vsync(Time now) {
    catch_up(now);
    return beam_.vsync_lines_left > 0;
}

void Mc6845::strobe_light_pen(Time now) {
    catch_up(now);
    const auto address = (beam_.row_address + static_cast<unsigned>(column_at(now))) & address_mask;
    registers_[LightPenHigh] = high_byte(address);
    registers_[LightPenLow] = low_byte(address);
}

bool Mc6845::cursor_enabled() const {
    return cursor_mode(registers_[CursorStart]) != CursorMode::Hidden &&
           (registers_[CursorStart] & raster_mask) <= registers_[MaxScanLine];
}

int Mc6845::lead_in() const {
    return registers_[HorizontalTotal] + 1 - registers_[HsyncPosition];
}

int Mc6845::lines_above() const {
    const int rows_after_sync = registers_[VerticalTotal] + 1 - registers_[VsyncPosition];
    return rows_after_sync * lines_per_row() + registers_[VerticalAdjust];
}

/// In this mode a field scans every other line of each row.
bool Mc6845::interlaced_video() const {
    return registers_[Interlace] == register_bits[Interlace];
}

std::uint8_t Mc6845::first_raster(const Beam& beam) const {
    return interlaced_video() ? beam.field & 1 : 0;
}

void Mc6845::begin_field(Beam& beam) const {
    beam.line = 0;
    beam.row = 0;
    beam.row_address = low_word(start_address());
    beam.adjusting = false;
    beam.displaying = true;
    beam.in_cursor = false;
    begin_row(beam);
}

void Mc6845::begin_row(Beam& beam) const {
    beam.raster = beam.adjusting ? 0 : first_raster(beam);
    if (beam.row == registers_[VerticalDisplayed]) {
        beam.displaying = false;
    }
    if (beam.row == registers_[VsyncPosition] && beam.vsync_lines_left == 0) {
        beam.vsync_lines_left = vsync_lines;
    }
    begin_line(beam);
}

void Mc6845::begin_line(Beam& beam) const {
    const unsigned ignored = interlaced_video() ? 1 : 0;
    if ((beam.raster | ignored) == ((registers_[CursorStart] & raster_mask) | ignored)) {
        beam.in_cursor = true;
    }
}

/// The counters are compared for equality, so one that has passed its register runs on and wraps.
void Mc6845::next_line(Beam& beam) const {
    const unsigned ignored = interlaced_video() && !beam.adjusting ? 1 : 0;
    const auto raster_is = [&](Register reg) {
        return (beam.raster | ignored) == (registers_[reg] | ignored);
    };
    beam.line = std::min(beam.line + 1, longest_field);
    if (beam.vsync_lines_left > 0) {
        --beam.vsync_lines_left;
    }
    if (raster_is(CursorEnd)) {
        beam.in_cursor = false;
    }

    const bool row_ends = !beam.adjusting && raster_is(MaxScanLine);
    if (row_ends) {
        beam.adjusting = beam.row == registers_[VerticalTotal];
        beam.row = (beam.row + 1) & row_mask;
        beam.row_address = (beam.row_address + registers_[HorizontalDisplayed]) & address_mask;
    }
    beam.raster = row_ends ? 0 : (beam.raster + 1 + ignored) & raster_mask;

    if (beam.adjusting && beam.raster == registers_[VerticalAdjust]) {
        ++beam.field;
        begin_field(beam);
    } else if (row_ends) {
        begin_row(beam);
    } else {
        begin_line(beam);
    }
}

bool Mc6845::cursor_lit(const Beam& beam) const {
    switch (cursor_mode(registers_[CursorStart])) {
        case CursorMode::Steady: return beam.in_cursor;
        case CursorMode::FastBlink: return beam.in_cursor && !bit(beam.field, 3);
        case CursorMode::SlowBlink: return beam.in_cursor && !bit(beam.field, 4);
        default: return false;
    }
}

Mc6845::ScanLine Mc6845::scan_line(const Beam& beam) const {
    const int shown = beam.displaying ? std::min(columns(), registers_[HorizontalTotal] + 1) : 0;
    const auto cursor = static_cast<int>((cursor_address() - beam.row_address) & address_mask);
    return {.number = beam.line,
            .address = beam.row_address,
            .raster = beam.raster,
            .columns = shown,
            .cursor = cursor < shown && cursor_lit(beam) ? cursor : -1,
            .lead_in = lead_in(),
            .starts_vsync = beam.vsync_lines_left == vsync_lines,
            .field = beam.field};
}

void Mc6845::preview(const Painter& painter, int fields) const {
    for (Beam beam; fields > 0; --fields) {
        beam.field = beam_.field;
        begin_field(beam);
        while (beam.field == beam_.field) {
            painter(scan_line(beam));
            next_line(beam);
        }
    }
}

TextScreen Mc6845::text(const std::function<char32_t(unsigned address)>& character_at) const {
    TextScreen screen;
    screen.rows.assign(static_cast<std::size_t>(rows()),
                       std::u32string(static_cast<std::size_t>(columns()), U' '));
    auto address = start_address();
    for (auto& row : screen.rows) {
        for (auto& character : row) {
            character = character_at(address);
            address = (address + 1) & address_mask;
        }
    }
    const auto cursor = static_cast<int>((cursor_address() - start_address()) & address_mask);
    if (cursor_enabled() && cursor < rows() * columns()) {
        screen.cursor = {cursor / columns(), cursor % columns()};
    }
    return screen;
}

void Mc6845::scan_until(Time now) {
    const auto cycle = clock_.cycle_at(now);
    if (edge_ && line_start_ < *edge_ && *edge_ <= cycle && !painter_ && !reports(vsync_)) {
        beam_ = beam_at_edge_;
        line_start_ = *edge_;
        line_length_ = registers_[HorizontalTotal] + 1;
    }
    while (line_end() <= cycle) {
        line_start_ = line_end();
        line_length_ = registers_[HorizontalTotal] + 1;
        next_line(beam_);
        if (painter_) {
            painter_(scan_line(beam_));
        }
        if (reports(vsync_)) {
            report(vsync_, beam_.vsync_lines_left > 0, clock_.time_of(line_start_));
        }
    }
    next_line_ = clock_.time_of(line_end());
}

void Mc6845::report_unwired_levels(Time now) {
    if (reports(vsync_)) {
        report(vsync_, beam_.vsync_lines_left > 0, now);
    }
}

int Mc6845::column_at(Time now) const {
    return static_cast<int>((clock_.cycle_at(now) - line_start_) / divisor_);
}

/// After a change to the timing: finds the end of this line, and the next edge of VSYNC.
void Mc6845::retime(Time now) {
    const int column = column_at(now) % column_wrap;
    const int wraps = column_at(now) / column_wrap + (column > registers_[HorizontalTotal] ? 1 : 0);
    line_length_ = std::min(wraps, 1) * column_wrap + registers_[HorizontalTotal] + 1;
    next_line_ = {};
    forget_leaps();
    drive_vsync(now);
}

void Mc6845::forget_leaps() {
    leaps_.clear();
    edge_.reset();
}

auto Mc6845::leap_from(Beam beam) -> std::optional<Leap> {
    constexpr std::size_t most_leaps = 8;
    beam.field &= 1;
    if (const auto known = std::ranges::find(leaps_, beam, &Leap::from); known != leaps_.end()) {
        return *known;
    }
    Leap leap{beam, beam, 0};
    do {
        if (++leap.lines > 2 * longest_field) {
            return std::nullopt;
        }
        next_line(leap.to);
    } while ((leap.to.vsync_lines_left > 0) == (beam.vsync_lines_left > 0));
    if (takes(Shortcut::Lines) && leaps_.size() < most_leaps) {
        leaps_.push_back(leap);
    }
    return leap;
}

void Mc6845::drive_vsync(Time now) {
    const bool active = in_vsync(now);
    vsync_edge_.cancel();
    if (!vsync_.connected()) {
        return;
    }
    if (const auto leap = leap_from(beam_)) {
        const auto edge =
            line_end() + Cycles{leap->lines - 1} * (registers_[HorizontalTotal] + 1) * divisor_;
        vsync_edge_.set(clock_.time_of(edge));
        beam_at_edge_ = leap->to;
        beam_at_edge_.field = low_byte(beam_.field + leap->to.field - leap->from.field);
        edge_ = takes(Shortcut::Lines) ? std::optional{edge} : std::nullopt;
    }
    vsync_.set(active, now);
}

void Mc6845::visit(StateVisitor& state) {
    state.field("registers", registers_);
    for (std::size_t reg = 0; reg < register_bits.size(); ++reg) {
        state.require((registers_[reg] & ~register_bits[reg]) == 0, "registers");
    }
    state.index("selected", selected_, selector_mask);
    state.index("divisor", divisor_, largest_divisor);
    state.require(divisor_ > 0, "divisor");
    state.field("line-start", line_start_);
    state.index("line-length", line_length_, 2 * column_wrap);
    state.index("line", beam_.line, longest_field);
    state.index("row", beam_.row, row_mask);
    state.index("raster", beam_.raster, raster_mask);
    state.index("row-address", beam_.row_address, address_mask);
    state.index("vsync-lines-left", beam_.vsync_lines_left, vsync_lines);
    state.field("field", beam_.field);
    state.field("adjusting", beam_.adjusting);
    state.field("displaying", beam_.displaying);
    state.field("in-cursor", beam_.in_cursor);
}

void Mc6845::restored(Time now) {
    // A line that began long ago, in a damaged snapshot, would take ages to catch up from.
    const auto cycle = clock_.cycle_at(now);
    line_start_ = std::clamp(line_start_, cycle - 2 * column_wrap * divisor_, cycle);
    forget_leaps();
    next_line_ = {};
}

}  // namespace bp

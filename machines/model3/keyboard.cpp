#include "machines/model3/keyboard.hpp"

#include <algorithm>

namespace bp::model3 {
namespace {

constexpr unsigned keys_in_row = 8;
constexpr Time restrike_gap = 40ms;

constexpr std::uint64_t key_bit(std::uint8_t place) {
    return std::uint64_t{1} << place;
}

constexpr std::uint8_t row_mask(std::uint8_t place) {
    return low_byte(1U << place / keys_in_row);
}

}  // namespace

PartType KeyMatrix::describe() {
    return {
        .name = "model3-keyboard",
        .summary = "TRS-80 Model III keyboard matrix",
        .windows = {{"matrix", 0x100, "Each address bit selects a row", "memory 0x3800-0x3BFF"}},
        .make = make_part<KeyMatrix>,
    };
}

KeyMatrix::KeyMatrix(PartContext& context)
    : Part(context), restrike_(context.timer("restrike", [this](Time now) {
          attention_.key_changed(held_.empty() ? 0 : row_mask(held_.back().place), now);
          rebuild_matrix();
      })) {
    const auto read = [this](Offset rows, Time now) {
        attention_.rows_read(low_byte(rows), now);
        return columns(rows);
    };
    const auto quiet_read = [this](Offset rows, std::uint8_t, Time) {
        return QuietRead{.value = columns(rows), .remembered = QuietRead::all};
    };
    context.map("matrix", {.read = read,
                           .peek = [this](Offset rows) { return columns(rows); },
                           .quiet_read = quiet_read});
}

void KeyMatrix::visit(StateVisitor& state) {
    auto count = held_.size();
    state.index("held", count, 0x100);
    held_.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        state.index(fmt::format("key{}", index), held_[index].place, Stroke::right_shift);
        state.index(fmt::format("shift{}", index), held_[index].shift, Stroke::Shift::Control);
    }
    attention_.visit(state);
}

void KeyMatrix::restored(Time /*now*/) {
    rebuild_matrix();
}

void KeyMatrix::press(const Key& key, Time now) {
    const auto stroke = stroke_for(key);
    if (!stroke || std::ranges::find(held_, *stroke) != held_.end()) {
        return;
    }
    // Two of the host's keys can be one here, such as - and =.
    if (std::erase_if(held_, [&](auto held) { return held.place == stroke->place; }) > 0) {
        restrike_.set(now + restrike_gap);
    } else {
        restrike_.cancel();
    }
    held_.push_back(*stroke);
    attention_.key_changed(row_mask(stroke->place), now);
    rebuild_matrix();
}

void KeyMatrix::release(const Key& key, Time now) {
    const auto stroke = stroke_for(key);
    if (stroke && std::erase(held_, *stroke) > 0) {
        restrike_.cancel();
        attention_.key_changed(0, now);
        rebuild_matrix();
    }
}

bool KeyMatrix::settled(Time now) const {
    return !restrike_.pending() && attention_.is_ready_for_change(now);
}

std::uint8_t KeyMatrix::columns(Offset selected_rows) const {
    std::uint8_t down = 0;
    for (auto rest = matrix_; rest != 0; rest >>= keys_in_row, selected_rows >>= 1) {
        if (bit(selected_rows, 0)) {
            down |= low_byte(rest);
        }
    }
    return down;
}

void KeyMatrix::rebuild_matrix() {
    matrix_ = 0;
    auto shift = Stroke::Shift::AsHeld;
    for (const auto& stroke : held_) {
        if (restrike_.pending() && &stroke == &held_.back()) {
            break;
        }
        matrix_ |= key_bit(stroke.place);
        if (stroke.place < Stroke::left_shift) {
            shift = stroke.shift;
        }
    }
    const auto shift_keys = key_bit(Stroke::left_shift) | key_bit(Stroke::right_shift);
    switch (shift) {
        case Stroke::Shift::AsHeld: break;
        case Stroke::Shift::Off: matrix_ &= ~shift_keys; break;
        case Stroke::Shift::Control: matrix_ |= key_bit(Stroke::down_arrow); [[fallthrough]];
        case Stroke::Shift::On: matrix_ |= key_bit(Stroke::left_shift); break;
    }
}

}  // namespace bp::model3

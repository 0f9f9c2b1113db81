#include "devices/terminal/codes.hpp"

#include "devices/terminal/glyphs.hpp"

namespace bp {

std::string TerminalCodes::receive(char c) {
    constexpr std::size_t longest_sequence = 40;
    answer_.clear();
    if (automatic_) {
        guess_dialect(c);
    }
    if (c == escape_code) {
        escape_ = std::string{c};
    } else if (c < ' ') {
        control(c);
    } else if (escape_.empty()) {
        print(c);
    } else {
        escape_ += c;
        if (escape() || escape_.size() > longest_sequence) {
            escape_.clear();
        }
    }
    return answer_;
}

bool TerminalCodes::escape() {
    switch (dialect_) {
        case Dialect::Adm3a: return adm3a_escape();
        case Dialect::Vt100: return vt100_escape();
        case Dialect::Viewpoint: return viewpoint_escape();
        case Dialect::Vt52: return vt52_escape();
        case Dialect::H19: return h19_escape();
        case Dialect::Teletype: break;
    }
    // A VT100's sequences stay off the paper.
    return escape_[1] != '[' || (escape_.size() > 2 && escape_.back() >= '@');
}

void TerminalCodes::print(char c) {
    constexpr char rubout_code = 0x7F;
    constexpr char first_line_code = 0x5F;
    if (c == rubout_code) {
        return;
    }
    if (prints_on_paper()) {
        strike(c);
        return;
    }
    auto glyph = low_byte(c);
    if (graphics_) {
        glyph = dialect_ == Dialect::H19 ? h19_graphic(c) : vt52_graphic(c);
    } else if ((using_g1_ ? g1_draws_lines_ : g0_draws_lines_) && c >= first_line_code) {
        glyph = low_byte(c - first_line_code);
    }
    if (inserting_) {
        grid_.insert_blanks(1);
    }
    grid_.put(low_word(attributes_ | glyph), wrap_ && dialect_ != Dialect::Vt52);
}

/// A Model 33 has 64 characters on its type wheel and 72 on a line, and it erases nothing.
void TerminalCodes::strike(char c) {
    constexpr int paper_columns = 72;
    constexpr char lower_case_bit = 0x20;
    if (grid_.column() >= paper_columns) {
        grid_.move_to(grid_.row(), 0);
        grid_.line_feed();
    }
    const auto under = grid_.at(grid_.row(), grid_.column());
    const auto glyph = low_byte(c >= '`' ? c - lower_case_bit : c);
    grid_.put(c == ' ' ? under : make_word(low_byte(under), glyph), false);
}

void TerminalCodes::move_by(int rows, int columns) {
    grid_.move_to(grid_.row() + rows, grid_.column() + columns);
}

void TerminalCodes::control(char c) {
    constexpr int tab_width = 8;
    switch (c) {
        case '\b': move_by(0, -1); return;
        case '\t': move_by(0, tab_width - grid_.column() % tab_width); return;
        case '\n': grid_.line_feed(); return;
        case '\r': grid_.move_to(grid_.row(), 0); return;
        default: break;
    }
    if (dialect_ == Dialect::Adm3a) {
        adm3a_control(c);
    } else if (dialect_ == Dialect::Viewpoint) {
        viewpoint_control(c);
    } else if (c == ctrl('X')) {
        escape_.clear();  // CAN
    } else if (dialect_ == Dialect::Vt100) {
        vt100_control(c);
    }
}

/// ESC, a letter, then the row and the column, each counted from the blank.
bool TerminalCodes::address_cursor() {
    if (escape_.size() < 4) {
        return false;
    }
    grid_.move_to(escape_[2] - ' ', escape_[3] - ' ');
    return true;
}

void TerminalCodes::clear_screen() {
    grid_.erase_screen(Extent::All);
    grid_.move_to(0, 0);
}

void TerminalCodes::save_cursor() {
    saved_row_ = grid_.row();
    saved_column_ = grid_.column();
}

void TerminalCodes::set_attribute(TerminalGrid::Cell attribute, bool on) {
    attributes_ = low_word(on ? attributes_ | attribute : attributes_ & ~attribute);
}

void TerminalCodes::reset(Dialect dialect) {
    TerminalCodes fresh{dialect, automatic_};
    fresh.extended_ = extended_;
    fresh.settled_ = settled_;
    grid_.set_wide(false);
    fresh.grid_ = std::move(grid_);
    *this = std::move(fresh);
}

std::string TerminalCodes::arrow(std::size_t direction) const {
    const char letter = "ABCD"[direction];
    switch (dialect_) {
        case Dialect::Adm3a: return {"\v\n\f\b"[direction]};
        case Dialect::Viewpoint: return {"\x1A\n\x06\x15"[direction]};
        case Dialect::Vt100: return {escape_code, application_arrows_ ? 'O' : '[', letter};
        case Dialect::Vt52:
        case Dialect::H19: return {escape_code, letter};
        case Dialect::Teletype: break;
    }
    return {};
}

std::string TerminalCodes::function_key(std::size_t number) const {
    switch (dialect_) {
        case Dialect::Vt52: return {escape_code, "PQRS"[number]};
        case Dialect::H19: return {escape_code, "STUV"[number]};
        case Dialect::Teletype: return {};
        default: return {escape_code, 'O', "PQRS"[number]};
    }
}

void TerminalCodes::visit(StateVisitor& state) {
    grid_.visit(state);
    state.index("dialect", dialect_, Dialect::Teletype);
    if (state.loading()) {
        // As they were throughout a run that saved no such fields.
        extended_ = settled_ = inserting_ = graphics_ = false;
    }
    state.field("extended", extended_);
    state.field("settled", settled_);
    state.field("inserting", inserting_);
    state.field("graphics", graphics_);
    state.field("escape", escape_);
    state.field("attributes", attributes_);
    state.field("tag_attributes", tag_attributes_);
    state.field("wrap", wrap_);
    state.field("origin_mode", origin_mode_);
    state.field("application_arrows", application_arrows_);
    state.field("cursor_visible", cursor_visible_);
    state.field("g0_draws_lines", g0_draws_lines_);
    state.field("g1_draws_lines", g1_draws_lines_);
    state.field("using_g1", using_g1_);
    state.field("saved_row", saved_row_);
    state.field("saved_column", saved_column_);
    state.field("saved_attributes", saved_attributes_);
}

}  // namespace bp

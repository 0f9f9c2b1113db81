#pragma once

#include "devices/terminal/grid.hpp"

namespace bp {

/// Carries out a terminal's control codes on a grid. Each family of dialects has a file.
///
/// The dialects disagree on many codes, so an automatic terminal follows the program; see
/// dialect_guess.cpp. The ADM-3A dialect includes what the ADM-31, TeleVideo and Kaypro added, and
/// the Viewpoint's includes the VT52's cursor and erase codes.
class TerminalCodes {
public:
    enum class Dialect : std::uint8_t { Adm3a, Vt100, Viewpoint, Vt52, H19, Teletype };

    TerminalCodes(Dialect dialect, bool automatic) : dialect_(dialect), automatic_(automatic) {}

    /// Takes a 7-bit character, and returns what the terminal answers, if anything.
    std::string receive(char c);

    const TerminalGrid& grid() const { return grid_; }
    std::vector<TerminalGrid::Line> take_departed() { return grid_.take_departed(); }
    bool cursor_visible() const { return cursor_visible_; }
    bool prints_on_paper() const { return dialect_ == Dialect::Teletype; }
    /// What an arrow key sends; the directions are up, down, right, left.
    std::string arrow(std::size_t direction) const;
    /// What F1 to F4 send, counted from 0.
    std::string function_key(std::size_t number) const;

    void visit(StateVisitor& state);

private:
    using Extent = TerminalGrid::Extent;
    static constexpr char escape_code = 0x1B;
    static constexpr char ctrl(char letter) { return static_cast<char>(letter & 0x1F); }

    /// Each returns false if the sequence in `escape_` needs more characters.
    bool escape();
    bool adm3a_escape();
    bool adm3a_attribute();
    bool viewpoint_escape();
    bool vt52_escape();
    bool h19_escape();
    bool vt100_escape();
    bool control_sequence();
    bool address_cursor();

    void control(char c);
    void adm3a_control(char c);
    void viewpoint_control(char c);
    void vt100_control(char c);
    void print(char c);
    void strike(char c);
    void set_mode(int mode, bool on);
    void set_h19_mode(char mode, bool on);
    void set_rendition(int rendition);
    void set_attribute(TerminalGrid::Cell attribute, bool on);
    void save_cursor();
    void move_by(int rows, int columns);
    void clear_screen();
    void reset(Dialect dialect);

    void guess_dialect(char c);
    std::optional<Dialect> dialect_of_escape(char letter) const;
    std::optional<Dialect> dialect_of_control(char c) const;
    std::optional<Dialect> basic_guess(char c) const;
    bool ends_prompt(char c) const;

    TerminalGrid grid_;
    Dialect dialect_;
    bool automatic_;
    /// The running program has given its dialect away.
    bool settled_ = false;
    /// False in a snapshot of a terminal that had only the ADM-3A, VT100 and Viewpoint codes, and
    /// no attributes in the first. It stays such a terminal, so that its recordings replay.
    bool extended_ = true;
    std::string escape_;  // the sequence so far, from its ESC
    std::string answer_;

    TerminalGrid::Cell attributes_ = 0;
    TerminalGrid::Cell tag_attributes_ = 0;
    bool wrap_ = true;
    bool inserting_ = false;
    bool graphics_ = false;  // of the VT52 and H19
    bool origin_mode_ = false;
    bool application_arrows_ = false;
    bool cursor_visible_ = true;
    bool g0_draws_lines_ = false;
    bool g1_draws_lines_ = false;
    bool using_g1_ = false;
    int saved_row_ = 0;
    int saved_column_ = 0;
    TerminalGrid::Cell saved_attributes_ = 0;
};

}  // namespace bp

#pragma once

#include "core/host/display.hpp"
#include "core/host/keyboard.hpp"
#include "core/part.hpp"
#include "devices/terminal/codes.hpp"
#include "devices/terminal/page.hpp"
#include "devices/terminal/scrollback.hpp"

namespace bp {

/// An 80x24 video terminal or a Teletype on a serial port, which takes the codes of TerminalCodes
/// and shows seven bits.
///
/// Controls: remote, set while the host is on the same port, stops it answering status requests.
/// front chooses between this terminal and any other screen and keyboard that the machine has.
/// Not emulated: double-size characters, tab stops other than every eighth, a scrolling region's
/// hold on cursor moves, and the H19's hold-screen and keypad modes.
class Terminal final : public Part, public Display, public Keyboard {
public:
    static PartType describe();
    explicit Terminal(PartContext& context);

    const Picture& picture(Time now) override { return picture_from(scrollback_.end(), now); }
    TextScreen text() const override { return page_from(scrollback_.end()).text(); }

    const Scrollback& scrollback() const { return scrollback_; }
    /// The screen scrolled back, so that line `top` of the scrollback is its first.
    TerminalPage page_from(std::int64_t top) const;
    const Picture& picture_from(std::int64_t top, Time now);

    Link& link() const { return link_; }
    static bool is_arrow(const Key& key);
    /// What a key would send now.
    std::string codes_of(const Key& key) const;

    bool has(const Key& key) const override;
    Names key_names() const override;
    void press(const Key& key, Time now) override;
    void release(const Key& /*key*/, Time /*now*/) override { key_down_ = false; }
    bool settled(Time now) const override;

    void catch_up(Time now) override;
    void operate(std::string_view control, std::int64_t value, Time now) override;
    int prominence() const override;
    void visit(StateVisitor& state) override;
    void restored(Time now) override;

private:
    /// Where it stands beside the machine's other screens. From Unused it goes to Used by itself.
    enum class Place : std::uint8_t { Behind, Unused, Used, Chosen };

    static Place place_for(std::string_view choice);
    void receive(std::uint8_t byte, Time now);

    Link& link_;
    bool upper_case_;
    TerminalCodes codes_;
    Place place_;
    bool remote_ = false;
    bool key_down_ = false;
    bool line_entered_ = true;

    // For the host; none of this is state.
    ByteView font_;
    Picture picture_;
    Scrollback scrollback_;
    AudioChannel& bell_;
    Time bell_edge_{};
    Time bell_end_{};
};

}  // namespace bp

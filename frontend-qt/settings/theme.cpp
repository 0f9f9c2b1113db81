#include "frontend-qt/settings/theme.hpp"

#include "frontend-qt/widgets/menus.hpp"

#include <QApplication>
#include <QPalette>
#include <QSettings>

#include <cstdint>

namespace bp::qt {
namespace {

constexpr auto theme_key = "theme";
enum class Theme : std::uint8_t { Desktop, Light, Dark };

struct ThemeColours {
    QRgb window;
    QRgb base;
    QRgb button;
    QRgb text;
    QRgb quiet_text;
    QRgb disabled_text;
    QRgb accent;
};
constexpr ThemeColours light_colours{0xF1F0EE, 0xFFFFFF, 0xF6F5F4, 0x1D1F23,
                                     0x5C6068, 0x9A9DA3, 0x2A69B8};
constexpr ThemeColours dark_colours{0x2C2E33, 0x383B42, 0x2F3136, 0xECEDEF,
                                    0xA9ADB5, 0x777B83, 0x3574C4};

QPalette palette_of(const ThemeColours& colours) {
    QPalette palette{QColor{colours.button}, QColor{colours.window}};
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.disabled_text);
    }
    palette.setColor(QPalette::PlaceholderText, colours.quiet_text);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

void set_theme(int number) {
    const auto is = [number](Theme theme) { return number == static_cast<int>(theme); };
    // A palette in which nothing is set gives way to the desktop's.
    QApplication::setPalette(is(Theme::Light)  ? palette_of(light_colours)
                             : is(Theme::Dark) ? palette_of(dark_colours)
                                               : QPalette{});
}

}  // namespace

void apply_theme() {
    set_theme(QSettings{}.value(theme_key).toInt());
}

void add_theme_menu(QMenu& menu) {
    add_choice(*menu.addMenu("&Theme"), {"As the D&esktop", "&Light", "&Dark"}, theme_key,
               static_cast<int>(Theme::Desktop), set_theme);
}

}  // namespace bp::qt

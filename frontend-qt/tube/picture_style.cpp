#include "frontend-qt/tube/picture_style.hpp"

#include "frontend-qt/tube/graphics.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/screen_view.hpp"
#include "frontend-qt/widgets/text.hpp"

#include <QSettings>

#include <array>

namespace bp::qt {
namespace {

constexpr auto shaded_setting = "glowing-tube";
constexpr auto scan_lines_setting = "scan-lines";

struct Coating {
    Colour lit;
    Colour unlit;
    Time persistence;
};
constexpr auto coatings = std::to_array<Coating>(
    {{0xFFFFFF, 0x151616, 70ms}, {0x50FF78, 0x101813, 130ms}, {0xFFB838, 0x191510, 180ms}});

QString phosphor_setting(const Descriptor& machine) {
    return "phosphor-" + file_name(to_qt(machine.name));
}

PictureStyle saved_style(const QString& phosphor_key) {
    const QSettings settings;
    PictureStyle style;
    if (settings.contains(shaded_setting)) {
        style.shaded = settings.value(shaded_setting).toBool() && host_graphics() != Graphics::None;
    } else {
        style.shaded = host_graphics() == Graphics::Hardware;
    }
    style.scan_lines = settings.value(scan_lines_setting, style.shaded).toBool();
    if (const int index = settings.value(phosphor_key, -1).toInt();
        index >= 0 && index < std::ssize(coatings)) {
        style.phosphor = static_cast<PictureStyle::Phosphor>(index);
    }
    return style;
}

}  // namespace

PictureStyle PictureStyle::saved(const Descriptor& machine) {
    return saved_style(phosphor_setting(machine));
}

TubeLook PictureStyle::applied_to(const MonitorLook& monitor, bool monochrome) const {
    auto look = monochrome ? monitor.monochrome : monitor.colour;
    if (monochrome && phosphor != Phosphor::Own) {
        const auto& coating = coatings.at(static_cast<std::size_t>(phosphor));
        look.phosphor = coating.lit;
        look.glass = coating.unlit;
        look.persistence = coating.persistence;
    }
    if (!scan_lines) {
        look.scan_lines = 0;
        look.mask = 0;
    }
    return look;
}

void add_picture_entries(QMenu& menu, ScreenView& screen, const Descriptor& machine) {
    const auto key = phosphor_setting(machine);
    const auto restyle = [&screen, key] { screen.set_style(saved_style(key)); };
    const auto add_switch = [&](const QString& text, const char* setting,
                                bool PictureStyle::*choice) {
        auto* entry = add_action(menu, text, [&screen, setting, choice, restyle] {
            QSettings{}.setValue(setting, !(screen.picture_style().*choice));
            restyle();
        });
        entry->setCheckable(true);
        QObject::connect(&menu, &QMenu::aboutToShow, entry, [entry, &screen, choice] {
            entry->setChecked(screen.picture_style().*choice);
        });
        return entry;
    };

    auto* shaded = add_switch("&Glowing Tube", shaded_setting, &PictureStyle::shaded);
    QObject::connect(&menu, &QMenu::aboutToShow, shaded, [shaded] {
        if (host_graphics() == Graphics::None) {
            shaded->setText("Glowing Tube (needs OpenGL)");
            shaded->setEnabled(false);
        }
    });
    add_switch("&Scan Lines", scan_lines_setting, &PictureStyle::scan_lines);
    add_choice(*menu.addMenu("&Phosphor"), {"&White", "&Green", "&Amber", "The &Machine's Own"},
               key, static_cast<int>(PictureStyle::Phosphor::Own),
               [restyle](int /*index*/) { restyle(); });
}

}  // namespace bp::qt

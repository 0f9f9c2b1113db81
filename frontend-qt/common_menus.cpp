#include "frontend-qt/common_menus.hpp"

#include "frontend-qt/app.hpp"
#include "frontend-qt/preferences.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/input/paste.hpp"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace bp::qt {
namespace {

constexpr auto keys_help = R"(
<p>A machine gets every key, including Ctrl, Alt and F1 to F12. Backplane's own keys
are pressed with <b>Ctrl+Shift</b>; the menus show them all.</p>
<table cellspacing="6">
<tr><td><b>Ctrl+Shift+M</b></td><td>Open the menus</td></tr>
<tr><td><b>Ctrl+Shift+N</b></td><td>Go to the next panel; Esc goes back to the screen</td></tr>
<tr><td><b>Ctrl+Shift+K</b></td><td>Show the machine's own keyboard</td></tr>
<tr><td><b>Ctrl+Shift+F</b></td><td>Enter or leave full screen</td></tr>
%1
</table>)";

constexpr auto about_text =
    "<h3>Backplane " BACKPLANE_VERSION
    "</h3><p>An emulator of early microcomputers, built from pluggable parts.</p>"
    "<p>MIT licence. It uses Qt, under the LGPL.</p>";

QString keys_text(std::vector<KeyboardLayout::HostKey> host_keys) {
    if (host_keys.empty()) {
        host_keys = {{"Pause", "BREAK"}, {"Scroll Lock", "HOLD"}};
    }
    QString rows;
    for (const auto& [host, meaning] : host_keys) {
        rows += QString{"<tr><td><b>%1</b></td><td>%2</td></tr>"}.arg(
            to_qt(host).toHtmlEscaped(), to_qt(meaning).toHtmlEscaped());
    }
    return QString{keys_help}.arg(rows);
}

}  // namespace

void add_open_entries(QMenu& menu, App& app, QWidget& window) {
    add_action(menu, "&Open…", "O", [&app, &window] { app.choose_and_open(window); });
    auto* recent = menu.addMenu("Open &Recent");
    QObject::connect(&menu, &QMenu::aboutToShow, recent, [recent, &app, &window] {
        recent->clear();
        for (const auto& path : recent_files()) {
            add_action(*recent, without_mnemonic(file_name(path)),
                       [path, &app, &window] { app.open(path.toStdString(), window); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    add_action(menu, "Side &by Side…", [&app, &window] { app.choose_and_compare(window); });
}

void add_help_entries(QMenu& menu, QWidget& window,
                      const std::vector<KeyboardLayout::HostKey>& host_keys) {
    add_action(menu, "&Keys", "H", [&window, text = keys_text(host_keys)] {
        QMessageBox::about(&window, "Keys", text);
    });
    add_action(menu, "&About Backplane",
               [&window] { QMessageBox::about(&window, "About", about_text); });
}

void add_menu_key(QMenu& menu, QMenuBar& bar) {
    add_action(menu, "Go to the &Menus", "M", [&bar] {
        bar.show();
        bar.setActiveAction(bar.actions().constFirst());
    });
}

std::function<void(Session&)> paste_job() {
    return [text = QGuiApplication::clipboard()->text().toStdString()](Session& session) {
        paste_text(session, text);
    };
}

}  // namespace bp::qt

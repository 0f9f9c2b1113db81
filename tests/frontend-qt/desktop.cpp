#include "tests/frontend-qt/desktop.hpp"

#include "frontend-qt/widgets/notice_bar.hpp"
#include "tests/machines/mits3200/disks.hpp"

#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTimer>

namespace bp::test {
namespace {

constexpr int patience_in_milliseconds = 60'000;

QString plain_title(QString text) {
    return text.remove('&');
}

}  // namespace

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, patience_in_milliseconds);
}

Desktop::Desktop() {
    qputenv("PULSE_SERVER", ("unix:" + folder.path("no-sound-card")).c_str());
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, folder.path().c_str());
    }
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.path().c_str());
    restart_on("offscreen");
}

void Desktop::restart_on(const std::string& platform) {
    static std::string name = "test";
    static std::array<char*, 2> argv{name.data(), nullptr};
    static int argc = 1;
    app.reset();
    application.reset();
    qputenv("QT_QPA_PLATFORM", platform.c_str());
    application = std::make_unique<QApplication>(argc, argv.data());
    app = std::make_unique<qt::App>();
}

qt::MachineWindow& Desktop::start(const Launch& launch) {
    auto& window = app->start({.launch = launch, .speed = "max"});
    EXPECT_TRUE(eventually([&] { return window.screen_view().hasFocus(); }));
    return window;
}

qt::MachineWindow& Desktop::start_echo() {
    auto& window =
        start({.target = "mits3200", .disks = {"0=" + folder.write("echo.dsk", mits_echo_disk())}});
    EXPECT_TRUE(shows(window.screen_view(), "OK>"));
    return window;
}

qt::MachineWindow& Desktop::machine(const qt::MachineWindow* other_than) {
    const auto find = [=] {
        return shown<qt::MachineWindow>([=](auto& each) { return &each != other_than; });
    };
    EXPECT_TRUE(eventually([&] { return find() != nullptr; }));
    return present(find(), "A machine");
}

void Desktop::close_for_good(qt::MachineWindow& window) {
    const QPointer watched{&window};
    ASSERT_TRUE(window.close());
    EXPECT_TRUE(eventually([&] { return watched.isNull(); }));
}

bool Desktop::says(const QString& words) {
    return shown<QLabel>([&](auto& label) { return label.text().contains(words); }) != nullptr;
}

bool Desktop::has_button(const QString& text) {
    return eventually([&] {
        return shown<QAbstractButton>([&](auto& each) { return each.text() == text; }) != nullptr;
    });
}

bool Desktop::has_notice(const QString& words) {
    const auto has_them = [&](const qt::NoticeBar& bar) {
        return bar.history().join('\n').contains(words);
    };
    return eventually([&] { return shown<qt::NoticeBar>(has_them) != nullptr; });
}

void Desktop::click(const QString& button) {
    auto* found = shown<QAbstractButton>(
        [&](const auto& each) { return plain_title(each.text()) == button; });
    QTest::mouseClick(&present(found, button), Qt::LeftButton);
}

void Desktop::choose(QMainWindow& window, const QStringList& path) {
    QWidget* menu = window.menuBar();
    for (const auto& title : path) {
        QAction* entry = nullptr;
        for (auto* each : menu->actions()) {
            if (entry == nullptr && each->isEnabled() &&
                plain_title(each->text()).startsWith(title)) {
                entry = each;
            }
        }
        if (auto* submenu = present(entry, title).menu()) {
            Q_EMIT submenu->aboutToShow();
            menu = submenu;
        } else {
            entry->trigger();
        }
    }
}

void Desktop::in_next_dialog(const std::function<void()>& action) {
    QTimer::singleShot(0, qApp, [action] {
        if (QApplication::activeModalWidget() != nullptr) {
            action();
        } else {
            in_next_dialog(action);
        }
    });
}

void Desktop::pick_in_dialog(const QString& item) {
    auto* list = QApplication::activeModalWidget()->findChild<QListWidget*>();
    list->setCurrentItem(list->findItems(item, Qt::MatchContains).value(0));
    click("OK");
}

void Desktop::name_in_file_dialog(const std::string& path) {
    auto* name = present(shown<QFileDialog>(), "A file dialog").findChild<QLineEdit*>();
    name->setText(QString::fromStdString(path));
    QTest::keyClick(name, Qt::Key_Return);
}

void Desktop::answer_file_dialog(const std::string& path) {
    in_next_dialog([path] { name_in_file_dialog(path); });
}

void Desktop::drop(QWidget& target, const std::string& path) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(QString::fromStdString(path))});
    QDragEnterEvent enter{{}, Qt::CopyAction, &files, Qt::LeftButton, {}};
    QApplication::sendEvent(&target, &enter);
    QDropEvent release{{}, Qt::CopyAction, &files, Qt::LeftButton, {}};
    QApplication::sendEvent(&target, &release);
}

std::string Desktop::dismiss_message() {
    if (!eventually([] { return shown<QMessageBox>() != nullptr; })) {
        return {};
    }
    auto text = shown<QMessageBox>()->text().toStdString();
    shown<QMessageBox>()->close();
    return text;
}

testing::AssertionResult Desktop::shows(const qt::ScreenView& screen, std::string_view text) {
    if (eventually([&] { return screen.text().contains(from_utf8(text)); })) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "The screen shows:\n" << screen.text().to_string();
}

std::string Desktop::steps(qt::Runner& runner, const std::string& text) {
    QObject asker;
    std::optional<std::string> printed;
    runner.ask(
        asker, [text](Session& session) { return run_steps(session, text); },
        [&printed](const std::string& answer) { printed = answer; });
    EXPECT_TRUE(eventually([&] { return printed.has_value(); })) << text;
    return printed.value_or("");
}

}  // namespace bp::test

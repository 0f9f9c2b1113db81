#include "tests/frontend-qt/library/shelves.hpp"

#include "tests/machines/mits3200/disks.hpp"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include <filesystem>

namespace bp::test {

Shelves::Shelves() {
    qputenv("XDG_CACHE_HOME", folder.path("cache").c_str());
    std::filesystem::create_directories(titles);
}

void Shelves::open_library(const std::string& program) {
    view.reset();
    view = std::make_unique<qt::LibraryView>(*app, QString::fromStdString(program));
    view->resize(900, 600);
    view->show();
}

void Shelves::add_titles() {
    open_library();
    view->library().add_folder(titles);
    wait_for_scan();
}

void Shelves::wait_for_scan() {
    ASSERT_TRUE(eventually([&] { return !view->library().is_busy(); }));
}

std::string Shelves::put(const std::string& name, ByteView bytes) const {
    return folder.write("titles-folder/" + name, bytes);
}

std::string Shelves::script(const std::string& text) const {
    auto path = folder.write("stand-in", "#!/bin/sh\n" + text + "\n");
    std::filesystem::permissions(path, std::filesystem::perms::owner_all);
    return path;
}

Names Shelves::listed() const {
    Names names;
    const auto& model = view->library().titles();
    for (int row = 0; row < model.rowCount(); ++row) {
        names.push_back(model.index(row).data().toString().toStdString());
    }
    return names;
}

std::string Shelves::notice() {
    const auto* label = shown<QLabel>([](auto& each) { return each.accessibleName() == "Notice"; });
    auto text = label == nullptr ? "" : label->text().toStdString();
    EXPECT_THAT(text, testing::Not(testing::HasSubstr(" --")));
    return text;
}

qt::MachineWindow& Shelves::run_title(const QString& search) {
    auto& field = named<QLineEdit>("Search");
    field.setFocus();
    field.clear();
    QTest::keyClicks(&field, search);
    QTest::keyClick(&field, Qt::Key_Return);
    return machine_window();
}

qt::MachineWindow& Shelves::machine_window() {
    auto& window = machine();
    steps(window.runner(), "speed max");
    return window;
}

void Shelves::pick(const QString& item, Names* offered) {
    in_next_dialog([item, offered] {
        auto* list = QApplication::activeModalWidget()->findChild<QListWidget*>();
        for (int row = 0; offered != nullptr && row < list->count(); ++row) {
            offered->push_back(list->item(row)->text().toStdString());
        }
        item.isEmpty() ? click("OK") : pick_in_dialog(item);
    });
}

Bytes disk_that_says(std::string_view text) {
    return mits_boot_disk(pasmo(fmt::format(R"(
        include "mits3200/hardware.asm"
        org 0
        ld sp,4000h
        ld hl,text
        call print
        di
        halt
text:   db "{}",0
CR      equ 13
LF      equ 10
        include "mits3200/console.asm"
)",
                                            text)));
}

Bytes program_that_says(std::string_view text) {
    return pasmo(fmt::format(R"(
        org 100h
        ld de,text
        ld c,9
        call 5
        jp 0
text:   db "{}$"
)",
                             text));
}

}  // namespace bp::test

#pragma once

#include "frontend-qt/library/library_view.hpp"
#include "frontend-qt/library/title_grid.hpp"
#include "tests/frontend-qt/desktop.hpp"

namespace bp::test {

/// The app with a library's page, and a folder of titles to give it.
class Shelves : public Desktop {
protected:
    Shelves();

    /// In the place of the last, as at the next start of the app.
    void open_library(const std::string& program = build_path("bin/backplane"));
    /// Adds the folder of titles, and waits until it has been looked through.
    void add_titles();
    void wait_for_scan();
    /// Makes a file in the folder of titles.
    std::string put(const std::string& name, ByteView bytes) const;
    /// A shell script to run in the place of `backplane`.
    std::string script(const std::string& text) const;

    /// The names in the grid, in order.
    Names listed() const;
    static qt::TitleGrid& grid() { return named<qt::TitleGrid>("Titles"); }
    static std::string notice();
    /// Runs the title that a search finds first, by the keyboard.
    qt::MachineWindow& run_title(const QString& search);
    /// The machine on show, set to run flat out.
    static qt::MachineWindow& machine_window();
    /// Picks an item in the next dialog, or with an empty text leaves the one that is chosen. Its
    /// items go to `offered`.
    static void pick(const QString& item, Names* offered = nullptr);

    std::string titles = folder.path("titles-folder");
    std::unique_ptr<qt::LibraryView> view;
};

/// A disk that boots an Altair, prints the text and stops.
Bytes disk_that_says(std::string_view text);
/// A CP/M program that prints the text.
Bytes program_that_says(std::string_view text);

}  // namespace bp::test

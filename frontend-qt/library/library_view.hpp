#pragma once

#include "frontend-qt/library/library.hpp"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QProgressBar;
class QPushButton;

namespace bp::qt {

class App;
class TitleGrid;

/// The library as a page of the menu window. docs/library.md is its manual.
class LibraryView final : public QWidget {
public:
    /// `program` is the path of `backplane`; by default it is beside the app's own.
    explicit LibraryView(App& app, const QString& program = {});
    ~LibraryView() override;

    Library& library() { return library_; }

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { show_chosen(); }

private:
    QLayout* make_search_row();
    QWidget* make_notice_row();
    QLayout* make_button_row();
    void fill_folder_menu(QMenu& menu);

    /// The folder that has gone, if the only notice is about one; or else empty.
    std::string gone_folder() const;
    bool shows_refused() const;
    void show_library();
    void show_titles();
    void show_chosen();
    void search();

    void add_folder();
    void run_chosen();
    void choose_program();
    void edit_settings();

    App& app_;
    Library library_;
    TitleGrid* grid_;
    QLineEdit* search_ = nullptr;
    QComboBox* machine_ = nullptr;
    QComboBox* order_ = nullptr;
    QPushButton* folders_ = nullptr;
    QWidget* notice_row_ = nullptr;
    QLabel* notice_ = nullptr;
    QPushButton* remove_gone_ = nullptr;
    QLabel* count_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QLabel* about_ = nullptr;
    /// Those that act on the chosen title.
    std::vector<QPushButton*> title_buttons_;
};

}  // namespace bp::qt

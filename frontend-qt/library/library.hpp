#pragma once

#include "frontend-qt/library/scanner.hpp"
#include "frontend-qt/library/title_model.hpp"

#include <QSet>
#include <QTimer>

namespace bp::qt {

/// The user's folders of titles, and the search through them. It has no widgets.
class Library {
public:
    struct Progress {
        QString folder;
        int done;
        /// 0 until it is known.
        int total;
    };
    struct Notice {
        QString text;
        /// The folder that it says has gone, if it does.
        std::string gone_folder{};
    };

    /// `program` is the path of `backplane`. Nothing is read before `look_again`.
    explicit Library(QString program);

    const Names& folders() const { return folders_; }
    /// Throws Error if it is in the library already.
    void add_folder(const std::string& folder);
    /// Its files stay, and so does what its titles remember.
    void remove_folder(const std::string& folder);
    /// Shows what is in the folders now, and surveys what is new or changed.
    void look_again();
    /// Has a thumbnail that cannot be read made again, once.
    void mend_thumbnail(const QString& file);

    TitleModel& titles() { return titles_; }
    /// By their names.
    const std::map<std::string, QString>& machine_titles() const { return machine_titles_; }
    bool is_busy() const { return busy_ || mending_.isActive(); }
    /// Of the survey, while one runs.
    const std::optional<Progress>& progress() const { return progress_; }
    const std::vector<Notice>& notices() const { return notices_; }
    void dismiss_notices();

    /// Called when any of that has changed.
    std::function<void()> on_change = [] {};

private:
    void scan();
    void forget_folder(const std::string& folder);
    void save_folders() const;
    void add_notice(Notice notice);

    QString program_;
    Names folders_;
    std::map<std::string, QString> machine_titles_;
    TitleModel titles_;
    bool busy_ = false;
    std::optional<Progress> progress_;
    std::vector<Notice> notices_;
    QSet<QString> mended_;
    /// Lets the damaged thumbnails of one screenful share a survey.
    QTimer mending_;
    std::unique_ptr<LibraryScanner> scanner_;
};

}  // namespace bp::qt

#pragma once

#include "runtime/library/title_index.hpp"

#include <QObject>
#include <QString>

#include <atomic>
#include <memory>

class QProcess;
class QThread;

namespace bp::qt {

/// Finds the titles in the library's folders, on a thread of its own. What is not known yet is left
/// to `backplane survey`, because a survey forks, which a program with threads cannot safely do.
class LibraryScanner {
public:
    using Titles = std::vector<LibraryTitle>;

    /// Each is called on the window's thread, and never once the scanner is gone.
    struct Listener {
        /// All that is known of a folder, in the place of what was.
        std::function<void(const std::string& folder, const Titles&)> listed;
        std::function<void(const std::string& folder, const Titles&)> found;
        /// `total` is 0 until it is known.
        std::function<void(const std::string& folder, int done, int total)> progress;
        std::function<void(const std::string& folder)> gone;
        std::function<void(const QString&)> notice;
        std::function<void()> finished;
    };

    /// `program` is the path of `backplane`.
    LibraryScanner(Names folders, QString program, Listener listener);
    LibraryScanner(const LibraryScanner&) = delete;
    LibraryScanner& operator=(const LibraryScanner&) = delete;
    /// Ends the survey. The next one goes on from there.
    ~LibraryScanner();

    /// Where a folder's survey is kept, in the user's cache.
    static std::string survey_of(const std::string& folder);

private:
    void scan();
    /// Nothing if the folder has gone.
    std::optional<TitleIndex> list(const std::string& folder);
    void survey(const std::string& folder, TitleIndex& index);
    void follow(QProcess& process, const std::string& folder, TitleIndex& index);
    void give_up_if_stopped() const;
    void tell_notice(const QString& notice);
    void tell(std::function<void()> call);

    Names folders_;
    QString program_;
    Listener listener_;
    QObject mailbox_;
    std::atomic<bool> stopping_ = false;
    std::unique_ptr<QThread> thread_;
};

}  // namespace bp::qt

#pragma once

#include <QCache>
#include <QObject>
#include <QPixmap>
#include <QSet>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace bp::qt {

/// Pictures that are read and scaled on another thread when they are first wanted. Those that were
/// wanted last are read first, and kept longest.
class Thumbnails {
public:
    static constexpr qsizetype most_bytes = qsizetype{48} << 20;

    Thumbnails();
    Thumbnails(const Thumbnails&) = delete;
    Thumbnails& operator=(const Thumbnails&) = delete;
    ~Thumbnails();

    /// Null until it has been read, and if it cannot be. `size` is in the display's own pixels.
    QPixmap get(const QString& file, QSize size);
    /// Tries again those that could not be read.
    void forget_failures() { failed_.clear(); }
    qsizetype bytes_held() const { return cache_.totalCost(); }

    std::function<void()> on_loaded;
    std::function<void(const QString& file)> on_failed;

private:
    struct Request {
        QString file;
        QSize size;
    };
    void read_requests();
    void take(const QString& file, const QImage& image);

    QCache<QString, QPixmap> cache_{most_bytes};
    QSet<QString> asked_;
    QSet<QString> failed_;
    QObject mailbox_;

    std::mutex mutex_;
    std::condition_variable woken_;
    std::deque<Request> requests_;
    bool stopping_ = false;
    std::thread thread_;
};

}  // namespace bp::qt

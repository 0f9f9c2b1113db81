#include "frontend-qt/library/thumbnails.hpp"

#include <QImageReader>

namespace bp::qt {
namespace {

QImage read_thumbnail(const QString& file, QSize size) {
    constexpr int longest_side = 1024;
    QImageReader reader{file, "png"};
    const auto stored = reader.size();
    if (stored.width() > longest_side || stored.height() > longest_side) {
        return {};
    }
    const auto image = reader.read();
    return image.isNull() ? image
                          : image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

}  // namespace

Thumbnails::Thumbnails() : thread_([this] { read_requests(); }) {}

Thumbnails::~Thumbnails() {
    {
        const std::lock_guard lock{mutex_};
        stopping_ = true;
    }
    woken_.notify_one();
    thread_.join();
}

QPixmap Thumbnails::get(const QString& file, QSize size) {
    // More than a large window shows. Older requests are for what has been scrolled past.
    constexpr std::size_t most_waiting = 300;
    if (const auto* held = cache_.object(file); held != nullptr && held->size() == size) {
        return *held;
    }
    if (!asked_.contains(file) && !failed_.contains(file)) {
        asked_.insert(file);
        const std::lock_guard lock{mutex_};
        requests_.push_back({file, size});
        if (requests_.size() > most_waiting) {
            asked_.remove(requests_.front().file);
            requests_.pop_front();
        }
        woken_.notify_one();
    }
    return {};
}

void Thumbnails::read_requests() {
    std::unique_lock lock{mutex_};
    while (true) {
        woken_.wait(lock, [this] { return stopping_ || !requests_.empty(); });
        if (stopping_) {
            return;
        }
        const auto request = std::move(requests_.back());
        requests_.pop_back();
        lock.unlock();
        const auto image = read_thumbnail(request.file, request.size);
        QMetaObject::invokeMethod(
            &mailbox_, [this, file = request.file, image] { take(file, image); },
            Qt::QueuedConnection);
        lock.lock();
    }
}

void Thumbnails::take(const QString& file, const QImage& image) {
    asked_.remove(file);
    if (image.isNull()) {
        failed_.insert(file);
        on_failed(file);
    } else {
        cache_.insert(file, new QPixmap{QPixmap::fromImage(image)}, image.sizeInBytes());
        on_loaded();
    }
}

}  // namespace bp::qt

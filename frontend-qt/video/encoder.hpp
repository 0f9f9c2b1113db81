#pragma once

#include "core/bytes.hpp"

#include <QString>

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

class QProcess;
class QThread;

namespace bp::qt {

/// An `ffmpeg` process that makes one video file of a VideoStream. A thread of its own feeds it.
/// The file is written under another name, and takes its own only when it is whole.
class Encoder {
public:
    /// Empty if it is not installed.
    static QString program();

    /// `tell` is called once, from that thread, with a sentence on how it ended.
    Encoder(const std::string& path, std::function<void(const std::string&)> tell);
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;
    /// Waits for the file.
    ~Encoder();

    /// Waits while much is still unwritten, so a slow encoder slows the machine and loses nothing.
    void write(Bytes bytes);
    /// Ends the stream, and does not wait.
    void close();
    /// False once it is closed, or has failed.
    bool is_open() const;

private:
    /// Returns the sentence for `tell`.
    std::string encode(const QString& path);
    /// False if the process stopped reading.
    bool feed(QProcess& process);
    /// Nothing at the end of the stream.
    std::optional<Bytes> next_bytes();

    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Bytes> unwritten_;
    std::size_t unwritten_size_ = 0;
    bool open_ = true;
    std::unique_ptr<QThread> thread_;
};

}  // namespace bp::qt

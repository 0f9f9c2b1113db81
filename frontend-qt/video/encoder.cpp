#include "frontend-qt/video/encoder.hpp"

#include <fmt/format.h>
#include <QDir>
#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QThread>

#include <filesystem>
#include <utility>

namespace bp::qt {
namespace {

constexpr std::size_t most_unwritten = std::size_t{32} << 20;
/// An encoder that takes nothing for this long has hung.
constexpr int encoder_patience_in_milliseconds = 20'000;

/// The file's extension chooses the codecs.
QStringList encoder_arguments(const QString& file) {
    // Enlarging without smoothing first keeps the dots sharp.
    const QString to_tube =
        "scale=iw*ceil(1280/iw):ih*ceil(960/ih):flags=neighbor,scale=1280:960:flags=area,setsar=1";
    return QString{
               "-v error -f avi -probesize 32 -i pipe:0 -fps_mode vfr -pix_fmt yuv420p "
               "-preset ultrafast -y -vf"}
               .split(' ')
           << to_tube << "file:" + file;
}

/// No file has this name yet. An earlier draft may be all that is left of another recording.
QString draft_name_for(const QString& path) {
    const QFileInfo target{path};
    const auto stem = target.absoluteDir().filePath(target.completeBaseName() + "-unfinished");
    QString draft = stem + '.' + target.suffix();
    for (int number = 2; QFileInfo::exists(draft); ++number) {
        draft = stem + '-' + QString::number(number) + '.' + target.suffix();
    }
    return draft;
}

std::string encoder_complaint(QProcess& process) {
    if (process.error() == QProcess::FailedToStart) {
        return "ffmpeg could not be started.";
    }
    if (process.state() != QProcess::NotRunning) {
        return "ffmpeg stopped answering.";
    }
    auto said = QString::fromLocal8Bit(process.readAllStandardError()).trimmed();
    said = said.section('\n', 0, 0).remove(QRegularExpression{R"(^\[.*?\] )"});
    return said.isEmpty() ? "ffmpeg stopped early." : "ffmpeg says: " + said.toStdString();
}

}  // namespace

QString Encoder::program() {
    return QStandardPaths::findExecutable("ffmpeg");
}

Encoder::Encoder(const std::string& path, std::function<void(const std::string&)> tell)
    : thread_(QThread::create([this, path, tell = std::move(tell)] {
          const auto outcome = encode(QString::fromStdString(path));
          close();
          tell(outcome);
      })) {
    thread_->start();
}

Encoder::~Encoder() {
    close();
    thread_->wait();
}

void Encoder::write(Bytes bytes) {
    std::unique_lock lock{mutex_};
    changed_.wait(lock, [this] { return !open_ || unwritten_size_ < most_unwritten; });
    if (open_) {
        unwritten_size_ += bytes.size();
        unwritten_.push_back(std::move(bytes));
        changed_.notify_all();
    }
}

void Encoder::close() {
    const std::scoped_lock lock{mutex_};
    open_ = false;
    changed_.notify_all();
}

bool Encoder::is_open() const {
    const std::scoped_lock lock{mutex_};
    return open_;
}

std::optional<Bytes> Encoder::next_bytes() {
    std::unique_lock lock{mutex_};
    changed_.wait(lock, [this] { return !open_ || !unwritten_.empty(); });
    if (unwritten_.empty()) {
        return std::nullopt;
    }
    auto bytes = std::move(unwritten_.front());
    unwritten_.pop_front();
    unwritten_size_ -= bytes.size();
    changed_.notify_all();
    return bytes;
}

bool Encoder::feed(QProcess& process) {
    while (const auto bytes = next_bytes()) {
        process.write(reinterpret_cast<const char*>(bytes->data()), std::ssize(*bytes));
        while (process.bytesToWrite() > 0) {
            if (!process.waitForBytesWritten(encoder_patience_in_milliseconds)) {
                return false;
            }
        }
        if (process.state() != QProcess::Running) {
            return false;
        }
    }
    return true;
}

std::string Encoder::encode(const QString& path) {
    const auto draft = draft_name_for(path);
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program(), encoder_arguments(draft));
    const bool fed = process.waitForStarted() && feed(process);
    process.closeWriteChannel();
    process.waitForFinished(encoder_patience_in_milliseconds);

    std::string trouble;
    if (!fed || process.state() != QProcess::NotRunning ||
        process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        trouble = encoder_complaint(process);
        process.kill();
        process.waitForFinished();
    } else {
        std::error_code error;
        std::filesystem::rename(draft.toStdString(), path.toStdString(), error);
        if (!error) {
            return fmt::format("Saved {}.", path.toStdString());
        }
        trouble = error.message() + '.';
    }
    if (QFileInfo{draft}.size() > 0) {
        return fmt::format("The video is unfinished, in {}. {}", draft.toStdString(), trouble);
    }
    QFile::remove(draft);
    return "The video was not saved. " + trouble;
}

}  // namespace bp::qt

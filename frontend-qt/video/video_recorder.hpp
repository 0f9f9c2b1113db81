#pragma once

#include "runtime/capture/video_stream.hpp"
#include "runtime/session/session.hpp"

#include <memory>

class QMenu;
class QString;
class QWidget;

namespace bp::qt {

class Encoder;
class Runner;

/// Records the shown display and the sound. The video goes by the machine's time, so it plays at
/// real speed. How it ends is told in a notice.
class VideoRecorder final : public Extension {
public:
    explicit VideoRecorder(Session& session);
    ~VideoRecorder() override;

    /// Ends any earlier recording. Throws Error if the machine has no display.
    void start(const std::string& path);
    /// The encoder finishes the file in the background.
    void stop();
    bool recording() const { return stream_.has_value(); }

    void heard(std::span<const Mixer::Sample> samples) override;
    /// Waits for the file.
    void finish() override;

private:
    Session& session_;
    std::optional<VideoStream> stream_;
    std::unique_ptr<Encoder> encoder_;
};

/// Record Video and its Stop. The runner must not have started. `stem` begins a file's name.
void add_video_entries(QMenu& menu, QWidget& window, Runner& runner, const QString& stem);

}  // namespace bp::qt

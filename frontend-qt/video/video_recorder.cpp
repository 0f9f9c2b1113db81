#include "frontend-qt/video/video_recorder.hpp"

#include "frontend-qt/emulation/runner.hpp"
#include "frontend-qt/video/encoder.hpp"
#include "frontend-qt/widgets/dialogs.hpp"
#include "frontend-qt/widgets/menus.hpp"
#include "runtime/live/shown_display.hpp"

namespace bp::qt {
namespace {

void ask_to_record_video(QWidget& window, Runner& runner, const QString& stem) {
    if (Encoder::program().isEmpty()) {
        runner.on_notice("Recording video needs the program ffmpeg. Install it, and try again.");
        return;
    }
    const auto path = choose_new_file(&window, "Record Video", dated_name(stem, ".mp4"));
    if (!path.empty()) {
        runner.post_input(
            [path](Session& session) { session.extension<VideoRecorder>().start(path); });
    }
}

}  // namespace

VideoRecorder::VideoRecorder(Session& session) : session_(session) {}

VideoRecorder::~VideoRecorder() = default;

void VideoRecorder::start(const std::string& path) {
    finish();
    auto header = VideoStream::header(session_.extension<ShownDisplay>().picture());
    session_.notify(fmt::format("Recording video to {}. Ctrl+Shift+U stops.", path));
    encoder_ = std::make_unique<Encoder>(
        path, [&session = session_](const std::string& outcome) { session.notify(outcome); });
    encoder_->write(std::move(header));
    stream_.emplace();
    session_.want_audio(true);
}

void VideoRecorder::stop() {
    if (stream_) {
        encoder_->write(stream_->end());
        encoder_->close();
        stream_.reset();
        session_.want_audio(false);
    }
}

void VideoRecorder::heard(std::span<const Mixer::Sample> samples) {
    if (stream_ && encoder_->is_open()) {
        encoder_->write(stream_->add(session_.extension<ShownDisplay>().picture(), samples));
    } else {
        stop();
    }
}

void VideoRecorder::finish() {
    stop();
    encoder_.reset();
}

void add_video_entries(QMenu& menu, QWidget& window, Runner& runner, const QString& stem) {
    auto* record = add_action(menu, "Record &Video…", "U", [&window, &runner, stem] {
        ask_to_record_video(window, runner, stem);
    });
    auto* stop = add_action(menu, "Stop Recording &Video", "U", [&runner] {
        runner.post_input([](Session& session) { session.extension<VideoRecorder>().stop(); });
    });
    stop->setVisible(false);
    runner.watch(
        window, 200ms,
        [&recorder = runner.session().extension<VideoRecorder>()](Session& /*session*/) {
            return recorder.recording();
        },
        [record, stop](bool recording) {
            record->setVisible(!recording);
            stop->setVisible(recording);
        });
}

}  // namespace bp::qt

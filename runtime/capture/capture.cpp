#include "runtime/capture/capture.hpp"

#include "core/platform/png.hpp"
#include "core/platform/sound_file.hpp"
#include "media/file/owned_file.hpp"

#include <cmath>
#include <filesystem>
#include <utility>

namespace bp {
namespace {

constexpr const char* recorder_name = "Backplane record-audio";
constexpr int channels = 2;
constexpr double tube_height_per_width = 0.75;

}  // namespace

Bytes encode_png(const Picture& picture) {
    const auto width = static_cast<std::size_t>(picture.width);
    const auto repeat = std::max(
        1L, std::lround(tube_height_per_width * picture.width / std::max(picture.height, 1)));
    Bytes rgb;
    for (long row = 0; row < picture.height * repeat; ++row) {
        const auto first = static_cast<std::size_t>(row / repeat) * width;
        for (const auto pixel : std::span{picture.pixels}.subspan(first, width)) {
            rgb.insert(rgb.end(), {low_byte(pixel >> 16), high_byte(pixel), low_byte(pixel)});
        }
    }
    return png_file(rgb, width, static_cast<std::size_t>(picture.height * repeat));
}

bool is_recorded_audio(const std::string& path) {
    try {
        const HostFile file{path, HostFile::Access::Read};
        return SoundReader{file}.maker().starts_with(recorder_name);
    } catch (const Error&) {
        return false;
    }
}

void AudioRecorder::start(const std::string& path) {
    finish();
    // A WavWriter would write over the old file in place, whoever has it.
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
        write_output(path, {}, true);
    }
    try {
        file_ = std::make_shared<WavWriter>(path, SoundFormat{Mixer::sample_rate, channels},
                                            recorder_name);
    } catch (const Error& error) {
        throw Error("{}: cannot write it: {}.", path, error.what());
    }
    path_ = path;
    session_.want_audio(true);
}

void AudioRecorder::heard(std::span<const Mixer::Sample> samples) {
    try {
        if (file_) {
            file_->write({&samples.front().left, samples.size() * channels});
        }
    } catch (const Error& error) {
        failure_ = error.what();
    }
}

void AudioRecorder::finish() {
    if (file_) {
        file_.reset();
        session_.want_audio(false);
    }
    if (!failure_.empty()) {
        throw Error("{}: the recording is incomplete: {}.", path_, std::exchange(failure_, {}));
    }
}

}  // namespace bp

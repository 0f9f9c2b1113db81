#include "frontend-qt/sound/sound_outlet.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace bp::qt {
namespace {

constexpr auto card_look_interval = 200ms;
/// A sound server that was idle may take two seconds to wake.
constexpr auto longest_stall = 3s;

QAudioFormat mixer_format() {
    QAudioFormat format;
    format.setSampleRate(Mixer::sample_rate);
    format.setChannelCount(2);
    format.setSampleFormat(QAudioFormat::Int16);
    return format;
}

template <typename Number>
void append_as(QByteArray& bytes, double value) {
    const auto number = static_cast<Number>(value);
    bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
}

void append_level(QByteArray& bytes, QAudioFormat::SampleFormat format, double level) {
    level = std::clamp(level, -1.0, 1.0);
    switch (format) {
        case QAudioFormat::UInt8: append_as<std::uint8_t>(bytes, level * INT8_MAX + 128); break;
        case QAudioFormat::Int16: append_as<std::int16_t>(bytes, level * INT16_MAX); break;
        case QAudioFormat::Int32: append_as<std::int32_t>(bytes, level * INT32_MAX); break;
        default: append_as<float>(bytes, level); break;
    }
}

/// A card's channels after the first two are left silent.
QByteArray in_card_format(std::span<const Mixer::Sample> samples, const QAudioFormat& format) {
    const int channels = format.channelCount();
    QByteArray bytes;
    for (const auto& [left, right] : samples) {
        append_level(bytes, format.sampleFormat(), channels == 1 ? (left + right) / 2 : left);
        for (int channel = 1; channel < channels; ++channel) {
            append_level(bytes, format.sampleFormat(), channel == 1 ? right : 0);
        }
    }
    return bytes;
}

}  // namespace

SoundOutlet::SoundOutlet(SoundSystem& system, Source source)
    : system_(system), source_(std::move(source)) {}

void SoundOutlet::top_up() {
    if (until_next_look_ <= 0ms) {
        until_next_look_ = card_look_interval;
        follow_default();
    }
    until_next_look_ -= top_up_interval;
    if (!stream_ || stream_->stopped()) {
        return;
    }
    const auto& format = card_->format;
    // A card that will not keep a short buffer may have room for seconds.
    const qsizetype most = format.framesForDuration(std::chrono::microseconds{100ms}.count());
    const auto frames = std::min(stream_->room() / format.bytesPerFrame(), most);
    if (frames <= 0) {
        without_room_ += top_up_interval;
        return;
    }
    without_room_ = {};
    std::vector<Mixer::Sample> samples(static_cast<std::size_t>(frames));
    source_(samples, format.sampleRate());
    stream_->write(in_card_format(samples, format));
}

void SoundOutlet::follow_default() {
    auto card = system_.default_card(mixer_format());
    if (card == card_ && stream_ && !stream_->stopped() && without_room_ < longest_stall) {
        return;
    }
    stream_.reset();
    without_room_ = {};
    card_ = std::move(card);
    if (card_ && card_->format.isValid()) {
        stream_ = system_.open(*card_, card_buffer);
    }
}

}  // namespace bp::qt

#include "frontend-qt/sound/sound_system.hpp"

#include <QAudioDevice>
#include <QAudioSink>
#include <QMediaDevices>
#include <QPointer>

namespace bp::qt {
namespace {

class HostCardStream final : public CardStream {
public:
    HostCardStream(const QAudioDevice& device, const QAudioFormat& format,
                   std::chrono::microseconds buffer)
        : sink_(device, format) {
        sink_.setBufferSize(format.bytesForDuration(buffer.count()));
        stream_ = sink_.start();
    }

    bool stopped() const override {
        return stream_.isNull() || sink_.state() == QAudio::StoppedState;
    }
    qsizetype room() const override { return sink_.bytesFree(); }
    void write(const QByteArray& bytes) override { stream_->write(bytes); }

private:
    QAudioSink sink_;
    QPointer<QIODevice> stream_;
};

class HostSoundSystem final : public SoundSystem {
public:
    std::optional<Card> default_card(const QAudioFormat& wanted) override {
        const auto device = QMediaDevices::defaultAudioOutput();
        if (device.isNull()) {
            return std::nullopt;
        }
        return Card{device.id(),
                    device.isFormatSupported(wanted) ? wanted : device.preferredFormat()};
    }

    std::unique_ptr<CardStream> open(const Card& card, std::chrono::microseconds buffer) override {
        for (const auto& device : QMediaDevices::audioOutputs()) {
            if (device.id() == card.id) {
                return std::make_unique<HostCardStream>(device, card.format, buffer);
            }
        }
        return nullptr;
    }
};

}  // namespace

std::unique_ptr<SoundSystem> host_sound_system() {
    return std::make_unique<HostSoundSystem>();
}

}  // namespace bp::qt

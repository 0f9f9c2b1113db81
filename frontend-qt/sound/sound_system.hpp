#pragma once

#include <QAudioFormat>
#include <QByteArray>

#include <chrono>
#include <memory>
#include <optional>

namespace bp::qt {

/// A stream that is open on a sound card.
class CardStream {
public:
    virtual ~CardStream() = default;

    /// As when the card is unplugged. It never starts again.
    virtual bool stopped() const = 0;
    /// In bytes.
    virtual qsizetype room() const = 0;
    virtual void write(const QByteArray& bytes) = 0;
};

/// The host's sound cards, of which only the default matters.
class SoundSystem {
public:
    struct Card {
        QByteArray id;
        /// One that it can play: the wanted one if possible.
        QAudioFormat format;
        bool operator==(const Card&) const = default;
    };

    virtual ~SoundSystem() = default;

    virtual std::optional<Card> default_card(const QAudioFormat& wanted) = 0;
    /// Null if it cannot be opened.
    virtual std::unique_ptr<CardStream> open(const Card& card,
                                             std::chrono::microseconds buffer) = 0;
};

/// Through Qt Multimedia.
std::unique_ptr<SoundSystem> host_sound_system();

}  // namespace bp::qt

#pragma once

#include "core/bytes.hpp"
#include "core/host/audio.hpp"
#include "core/host/display.hpp"

#include <span>

namespace bp {

/// Pictures and sound as one stream of bytes, for an encoder to read from a pipe.
///
/// It is an AVI file without an index or a length. Its frames are Targa images, which carry their
/// own size, so that may change. An empty frame means that the picture stays. The sound is the
/// clock, so the two keep in step at any speed and across a rewind.
class VideoStream {
public:
    static constexpr int frames_a_second = 100;

    /// The start of the stream.
    static Bytes header(const Picture& first);
    /// What follows for this sound, during which `picture` was on show.
    Bytes add(const Picture& picture, std::span<const Mixer::Sample> sound);
    /// The last picture again, so that it lasts to the end of the sound.
    Bytes end() const;

private:
    Picture shown_;
    std::int64_t samples_ = 0;
    std::int64_t frames_ = 0;
    std::int64_t last_whole_frame_ = 0;
};

}  // namespace bp

#include "media/tape/contents.hpp"

#include "media/program/trs80.hpp"
#include "media/tape/cas.hpp"
#include "media/tape/wav.hpp"

#include <numeric>

namespace bp {

std::vector<Recording> first_recordings(ByteView file, std::size_t count) {
    std::vector<Recording> recordings;
    if (wav::recognise(file)) {
        recordings = demodulate(wav::read(file), 0ns, count);
    } else if (cas::speed_of(file)) {
        recordings.push_back(cas::read_recording(file));
    }
    std::erase_if(recordings, [](const Recording& each) { return each.payload().empty(); });
    recordings.resize(std::min(recordings.size(), count));
    return recordings;
}

bool is_level1_program(ByteView payload) {
    constexpr std::size_t header_size = 4;
    // A program may load into the screen's memory, and nothing lower can be written.
    constexpr std::size_t lowest_address = 0x3C00;
    if (payload.size() <= header_size || as_text(payload).starts_with("\xD3\xD3\xD3") ||
        trs80::starts_as_system(payload)) {
        return false;
    }
    const std::size_t first = make_word(payload[0], payload[1]);
    const std::size_t end = make_word(payload[2], payload[3]);
    const auto body = payload.subspan(header_size);
    const auto sums_to_zero = [&](std::size_t size) {
        return size <= body.size() &&
               low_byte(std::accumulate(body.data(), body.data() + size, 0U)) == 0;
    };
    // Some tools give the last address, and others the one after it.
    return first >= lowest_address && end > first &&
           (sums_to_zero(end - first + 1) || sums_to_zero(end - first + 2));
}

}  // namespace bp

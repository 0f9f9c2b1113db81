#include "media/tape/cas.hpp"

#include "media/byte_reader.hpp"
#include "media/cannot_hold.hpp"

#include <algorithm>

namespace bp::cas {
namespace {

constexpr std::size_t longest_leader = 4096;
/// What fills the longest tape at 500 baud, less room for its pauses.
constexpr std::size_t longest_file = 600 * 1024;
/// A file that was made from a real tape may begin with a few bytes of noise.
constexpr std::size_t most_noise = 4;

bool is_leader(std::uint8_t byte, TapeSpeed speed) {
    return speed == TapeSpeed::Baud500 ? byte == 0x00 : byte == 0x55 || byte == 0xAA;
}

/// At 1500 baud: where the first leader of at least `shortest` bits begins, at or after `from`. It
/// ends in a sync byte, or at the end of the file.
std::size_t find_leader(const TapeBits& bits, std::size_t from, std::size_t shortest) {
    constexpr std::size_t ones_in_sync = 7;
    for (auto start = from, at = from; at < bits.size(); ++at) {
        if (at + 1 < bits.size() && bits[at] != bits[at + 1]) {
            continue;
        }
        const auto end =
            bits.begin() + static_cast<std::ptrdiff_t>(std::min(bits.size(), at + ones_in_sync));
        const bool closed =
            at + 1 == bits.size() ||
            std::find(bits.begin() + static_cast<std::ptrdiff_t>(at), end, false) == end;
        if (at - start >= shortest && closed) {
            return start;
        }
        start = at + 1;
    }
    return bits.size();
}

/// Of the recording from `sync` up to `end`.
bool has_start_bits(const TapeBits& bits, std::size_t sync, std::size_t end) {
    constexpr std::size_t telling_bytes = 32;
    end = std::min(end, sync + telling_bytes * framed_byte_bits);
    for (auto at = sync; at + framed_byte_bits <= end; at += framed_byte_bits) {
        if (bits[at]) {
            return false;
        }
    }
    return true;
}

/// Some programs leave the start bits out of a file at 1500 baud. Each recording is judged alone.
TapeBits with_start_bits(const TapeBits& bits) {
    // Start bits keep data from looking like a leader. Without them, only its length tells: a
    // SYSTEM tape's usual block has 128 bytes, and the ROM's leader 256.
    constexpr std::size_t unmistakable_leader = 8 * 160;
    TapeBits framed;
    std::size_t at = 0;
    while (const auto sync = find_sync(bits, TapeSpeed::Baud1500, at)) {
        auto end = find_leader(bits, *sync, shortest_leader);
        const bool lacking = !has_start_bits(bits, *sync, end);
        if (lacking) {
            // The leader may seem to begin in the last byte.
            const auto leader = find_leader(bits, *sync, unmistakable_leader);
            end = std::min(bits.size(), *sync + units_for(leader - *sync, 8) * 8);
        }
        for (; at < end; ++at) {
            if (lacking && at >= *sync && (at - *sync) % 8 == 0) {
                framed.push_back(false);
            }
            framed.push_back(bits[at]);
        }
    }
    framed.insert(framed.end(), bits.begin() + static_cast<std::ptrdiff_t>(at), bits.end());
    return framed;
}

/// Lengthens the leader so that its sync byte is a byte of the file, as other programs expect.
Bytes aligned(const Recording& recording) {
    auto [speed, bits] = recording;
    for (auto sync = find_sync(bits, speed).value_or(0); sync % 8 != 0; ++sync) {
        bits.insert(bits.begin(), speed == TapeSpeed::Baud1500 && !bits.front());
    }
    return pack_bits(bits);
}

}  // namespace

std::optional<TapeSpeed> speed_of(ByteView file) {
    const auto start = file.first(std::min(file.size(), longest_leader));
    for (const auto speed : {TapeSpeed::Baud500, TapeSpeed::Baud1500}) {
        const auto leader = start.subspan(std::min(start.size() / 2, most_noise));
        const auto leads = [&](auto byte) { return is_leader(byte, speed); };
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if_not(leader, leads) - leader.begin());
        // A tape that was stopped while its leader was being written. In a tiny file, a byte or two
        // of leader among others is chance.
        const bool telling = length > 2 || (length > 0 && std::ranges::all_of(file, leads));
        if (telling && length + 2 >= leader.size() && file.size() < longest_leader) {
            return speed;
        }
        const auto with_sync = start.size() - leader.size() + length + 2;
        if (length > 0 &&
            find_sync(bits_of(start.first(std::min(start.size(), with_sync))), speed)) {
            return speed;
        }
    }
    return std::nullopt;
}

Recording read_recording(ByteView file) {
    const auto speed = speed_of(file);
    if (!speed) {
        throw Error("it has no leader");
    }
    if (file.size() > longest_file) {
        throw Error("it is longer than the limit of {} KB", longest_file >> 10);
    }
    const auto bits = bits_of(file);
    return {*speed, speed == TapeSpeed::Baud1500 ? with_start_bits(bits) : bits};
}

Tape read(ByteView file) {
    Tape tape;
    modulate(read_recording(file), tape);
    return tape;
}

Bytes write(const Tape& tape) {
    return append({}, tape, 0ns);
}

Bytes append(ByteView old, const Tape& tape, Time from) {
    auto file = to_bytes(old);
    auto speed = speed_of(old);
    for (const auto& recording : demodulate(tape, from)) {
        if (speed.value_or(recording.speed) != recording.speed) {
            throw CannotHold("CAS cannot hold both tape speeds");
        }
        speed = recording.speed;
        append_bytes(file, aligned(recording));
    }
    if (file.size() > longest_file) {
        throw CannotHold("CAS cannot hold more than {} KB", longest_file >> 10);
    }
    if (!file.empty() && speed_of(file) != speed) {
        throw CannotHold("CAS cannot hold this sound, which is not a TRS-80 recording");
    }
    return file;
}

}  // namespace bp::cas

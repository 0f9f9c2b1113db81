// The inputs of a recording, as they are packed in its file. Those that are accepted are replayed.

#include "media/convert/blank.hpp"
#include "runtime/history/packed_inputs.hpp"
#include "runtime/history/player.hpp"
#include "tests/fuzz/targets/sessions.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace bp::fuzz {
namespace {

void replay_briefly(InputLog inputs) {
    static const auto session = quiet_session("model3", {"hard-drive.count=1"});
    static const auto start = Snapshot::of(*session);
    auto& player = session->extension<Player>();
    player.start({start, std::move(inputs), start.now + 250us});
    player.play_to_end();
}

void run_recording(ByteView input) {
    auto inputs = unpack_inputs(input);
    const auto packed = pack_inputs(inputs);
    const auto again = unpack_inputs(packed);
    require(again.next_number() == inputs.next_number() && pack_inputs(again) == packed,
            "the same inputs again");
    replay_briefly(std::move(inputs));
}

/// After the start, so that an input that does not fit is an Error and no notice.
Bytes packed_in_turn(const std::vector<Input>& inputs) {
    InputLog log;
    Time time{};
    for (const auto& each : inputs) {
        time += 10us;
        log.add({time, each});
    }
    return pack_inputs(log);
}

std::vector<Bytes> recording_seeds() {
    const auto key = Key::parse("shift+a");
    const MediaFile disk{"blank.jv3", SharedBytes{blank_image("5.25-inch", "jv3")}};
    return {packed_in_turn({input::KeyChange{key, true}, input::KeyChange{key, false},
                            input::SerialBytes{"serial", bytes_of("AT")}}),
            packed_in_turn({input::Poke{0x8000, {0x18, 0xFE}}, input::SetRegister{"sp", 0x9000},
                            input::Jump{0x8000}, input::Reset{}}),
            packed_in_turn({input::Operate{"tape", "position", 0}, input::Insert{"floppy0", disk},
                            input::Eject{"floppy0"}})};
}

}  // namespace

Target recordings() {
    return {"recordings", run_recording, recording_seeds};
}

}  // namespace bp::fuzz

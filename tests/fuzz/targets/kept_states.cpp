// The label of a kept state. An input that starts with FF is the CBOR inside it, which mutation
// would not reach through its check; any other is a whole file.

#include "core/platform/zstd.hpp"
#include "runtime/snapshot/kept_state.hpp"
#include "runtime/snapshot/state_file.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace bp::fuzz {
namespace {

constexpr std::uint8_t label_cbor_follows = 0xFF;
constexpr std::string_view label_signature = "BPLABEL\n";

Bytes kept_file_around(ByteView cbor) {
    const auto frame = zstd_pack(cbor);
    auto file = bytes_of("BPKEPT\r\n");
    for (auto length = label_signature.size() + frame.size(); file.size() < KeptState::header_size;
         length >>= 8) {
        file.push_back(low_byte(length));
    }
    file.insert(file.end(), label_signature.begin(), label_signature.end());
    file.insert(file.end(), frame.begin(), frame.end());
    return file;
}

void run_kept_state(ByteView input) {
    if (input.empty() || input.front() != label_cbor_follows) {
        decode_kept_state(input, "kept");
        return;
    }
    const auto label = decode_kept_label(kept_file_around(input.subspan(1)), "kept");
    const auto again = decode_kept_label(encode_kept_state({label}), "kept");
    require(again.subject == label.subject && again.launch.disks == label.launch.disks &&
                again.held_keys == label.held_keys && again.bays.size() == label.bays.size(),
            "the same label again");
}

std::vector<Bytes> kept_state_seeds() {
    KeptState state;
    state.label = {.subject = "games.dsk",
                   .launch = {.target = "games.dsk", .disks = {"1=work.dsk"}},
                   .bays = {{"floppy0", Drive::Kind::Floppy, 0, "games.dsk"}},
                   .held_keys = {Key::parse("ctrl+c")}};
    state.snapshot.state["time"] = std::int64_t{0};
    const auto file = encode_kept_state(state);
    const auto frame = ByteView{file}
                           .first(kept_label_end(file, "kept"))
                           .subspan(KeptState::header_size + label_signature.size());
    auto cbor = zstd_unpack(frame, StateFile::size_limit);
    cbor.insert(cbor.begin(), label_cbor_follows);
    return {file, cbor};
}

}  // namespace

Target kept_states() {
    return {"kept-states", run_kept_state, kept_state_seeds};
}

}  // namespace bp::fuzz

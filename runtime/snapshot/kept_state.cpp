#include "runtime/snapshot/kept_state.hpp"

#include "core/error.hpp"
#include "runtime/snapshot/state_file.hpp"

namespace bp {
namespace {

constexpr std::string_view kept_signature = "BPKEPT\r\n";
constexpr StateFile kept_label_file{"BPLABEL\n", "kept state", 1};
constexpr std::size_t longest_kept_list = 1000;

template <typename Item, typename Visit>
void visit_kept_list(StateVisitor& fields, const std::string& name, std::vector<Item>& items,
                     Visit visit) {
    auto count = items.size();
    fields.index(name, count, longest_kept_list);
    items.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        visit(name + std::to_string(index), items[index]);
    }
}

void visit_kept_launch(StateVisitor& fields, Launch& launch) {
    fields.field("target", launch.target);
    fields.field("machine", launch.machine);
    fields.field("tape", launch.tape);
    fields.field("builtin-roms", launch.builtin_roms);
    fields.field("scratch", launch.scratch);
    fields.field("write-back", launch.write_back);
    fields.field("system", launch.system);
    fields.field("basic", launch.basic);
    fields.field("pace", launch.pace);
    for (const auto& [name, list] : {std::pair{"settings", &launch.settings},
                                     {"roms", &launch.roms},
                                     {"disks", &launch.disks},
                                     {"hard-disks", &launch.hard_disks},
                                     {"programs", &launch.programs},
                                     {"plugins", &launch.plugins},
                                     {"cards", &launch.cards}}) {
        visit_kept_list(fields, name, *list, [&](const std::string& field, std::string& text) {
            fields.field(field, text);
        });
    }
}

void visit_kept_bay(StateVisitor& fields, Mounts::Bay& bay) {
    fields.field("part", bay.part);
    fields.index("kind", bay.kind, Drive::Kind::Tape);
    fields.index("number", bay.number, static_cast<int>(longest_kept_list));
    fields.field("path", bay.path);
    fields.field("origin", bay.origin);
    fields.field("has-keeper", bay.has_keeper);
    fields.field("unsaved", bay.unsaved);
}

void visit_kept_key(StateVisitor& fields, Key& key) {
    fields.index("character", key.character, U'\U0010FFFF');
    fields.field("name", key.name);
    fields.field("shift", key.shift);
    fields.field("ctrl", key.ctrl);
    fields.field("alt", key.alt);
}

void visit_kept_label(StateVisitor& fields, KeptLabel& label) {
    fields.field("key", label.key);
    fields.field("machine", label.machine);
    fields.field("machine-title", label.machine_title);
    fields.field("subject", label.subject);
    fields.field("touched", label.touched);
    fields.field("picture", label.picture);
    fields.group("launch", [&] { visit_kept_launch(fields, label.launch); });
    visit_kept_list(fields, "drives", label.bays, [&](const std::string& name, Mounts::Bay& bay) {
        fields.group(name, [&] { visit_kept_bay(fields, bay); });
    });
    visit_kept_list(fields, "held", label.held_keys, [&](const std::string& name, Key& key) {
        fields.group(name, [&] { visit_kept_key(fields, key); });
    });
}

Error damaged_kept_state(const std::string& path, std::string_view cause) {
    return Error("{} is a damaged kept state: {}.", path, cause);
}

}  // namespace

Bytes encode_kept_state(const KeptState& state) {
    State fields;
    auto writer = StateVisitor::saving_to(fields);
    auto copy = state.label;
    visit_kept_label(writer, copy);
    const auto label = kept_label_file.encode(std::move(fields));
    const auto snapshot = encode_snapshot(state.snapshot);

    Bytes file(kept_signature.begin(), kept_signature.end());
    for (auto length = label.size(); file.size() < KeptState::header_size; length >>= 8) {
        file.push_back(low_byte(length));
    }
    file.insert(file.end(), label.begin(), label.end());
    file.insert(file.end(), snapshot.begin(), snapshot.end());
    return file;
}

std::size_t kept_label_end(ByteView header, const std::string& path) {
    if (header.size() < KeptState::header_size || !as_text(header).starts_with(kept_signature)) {
        throw damaged_kept_state(path, "it does not begin as one");
    }
    std::size_t length = 0;
    for (auto at = KeptState::header_size; at > kept_signature.size(); --at) {
        length = length << 8 | header[at - 1];
    }
    if (length > KeptState::label_limit) {
        throw damaged_kept_state(path, "its label is too long");
    }
    return KeptState::header_size + length;
}

KeptLabel decode_kept_label(ByteView start_of_file, const std::string& path) {
    const auto end = kept_label_end(start_of_file, path);
    if (end > start_of_file.size()) {
        throw damaged_kept_state(path, "it is cut short");
    }
    const auto fields =
        kept_label_file.decode(start_of_file.first(end).subspan(KeptState::header_size), path);
    KeptLabel label;
    try {
        auto reader = StateVisitor::loading_from(fields);
        visit_kept_label(reader, label);
    } catch (const Error& error) {
        throw damaged_kept_state(path, error.what());
    }
    return label;
}

KeptState decode_kept_state(ByteView file, const std::string& path) {
    auto label = decode_kept_label(file, path);
    return {std::move(label), decode_snapshot(file.subspan(kept_label_end(file, path)), path)};
}

}  // namespace bp

#include "runtime/history/recording.hpp"

#include "core/files.hpp"
#include "core/output_name.hpp"
#include "media/byte_reader.hpp"
#include "runtime/snapshot/state_file.hpp"

#include <filesystem>
#include <utility>

namespace bp {
namespace {

constexpr StateFile recording_file{"BPRUN\r\n\x1A", "recording", 1};
constexpr std::size_t most_recorded_inputs = 4'000'000;
constexpr Time longest_recording = 24h * 366;

// Numbers are LEB128: seven bits a byte, lowest first.
constexpr unsigned digit_bits = 7;
constexpr std::uint8_t more_digits = 0x80;

class InputPacker {
public:
    template <typename... Fields>
    void operator()(const Fields&... fields) {
        (put(fields), ...);
    }

    Bytes packed;

private:
    void put(std::integral auto number) {
        auto rest = static_cast<std::uint64_t>(number);
        for (; rest >= more_digits; rest >>= digit_bits) {
            packed.push_back(low_byte(rest | more_digits));
        }
        packed.push_back(low_byte(rest));
    }
    void put(ByteView bytes) {
        put(bytes.size());
        append_bytes(packed, bytes);
    }
    void put(const std::string& text) { put(as_bytes(text)); }
    void put(const SharedBytes& bytes) { put(bytes.view()); }
};

class InputUnpacker {
public:
    explicit InputUnpacker(ByteView packed) : reader_(packed) {}

    template <typename... Fields>
    void operator()(Fields&... fields) {
        (take(fields), ...);
    }
    bool at_end() const { return reader_.at_end(); }

private:
    std::uint64_t any_number() {
        std::uint64_t value = 0;
        for (int shift = 0; shift < std::numeric_limits<std::uint64_t>::digits;
             shift += digit_bits) {
            const std::uint64_t digit = reader_.byte();
            value |= digit % more_digits << shift;
            if (digit < more_digits) {
                return value;
            }
        }
        throw Error("a number is too long");
    }
    /// Refuses one that a T cannot hold. A negative one is stored as its 64 bits.
    template <std::integral T>
    T number() {
        const auto stored = any_number();
        const auto value = static_cast<T>(stored);
        if (static_cast<std::uint64_t>(value) != stored) {
            throw Error("a number is too large for its field");
        }
        return value;
    }
    ByteView counted_bytes() { return reader_.take(number<std::uint32_t>()); }

    template <std::integral T>
    void take(T& value) {
        value = number<T>();
    }
    void take(Bytes& bytes) { bytes = to_bytes(counted_bytes()); }
    void take(std::string& text) { text = as_text(counted_bytes()); }
    void take(SharedBytes& bytes) { take(bytes.edit()); }

    ByteReader reader_;
};

/// Hands the fields of an input to a packer or an unpacker, in the order of the file.
template <typename Coder>
struct InputFields {
    void operator()(input::KeyChange& change) const {
        auto& key = change.key;
        code(key.character, key.name, key.shift, key.ctrl, key.alt, change.down);
    }
    void operator()(input::SerialBytes& serial) const { code(serial.link, serial.bytes); }
    void operator()(input::Insert& insert) const {
        // The name is a hint at the format. Its folder is nobody else's business.
        insert.file.name = std::filesystem::path{insert.file.name}.filename();
        code(insert.drive, insert.file.name, insert.file.bytes, insert.file.write_protected);
    }
    void operator()(input::Eject& eject) const { code(eject.drive); }
    void operator()(input::Operate& operate) const {
        code(operate.part, operate.control, operate.value);
    }
    void operator()(input::Poke& poke) const { code(poke.address, poke.bytes); }
    void operator()(input::SetRegister& set) const { code(set.name, set.value); }
    void operator()(input::Jump& jump) const { code(jump.address); }
    void operator()(input::Reset& /*reset*/) const {}

    Coder& code;
};

/// A kind's number in the file is its place in the variant Input.
template <std::size_t Kind = 0>
Input input_of_kind(std::size_t kind) {
    if constexpr (Kind < std::variant_size_v<Input>) {
        return kind == Kind ? Input{std::in_place_index<Kind>} : input_of_kind<Kind + 1>(kind);
    } else {
        throw Error("it holds an unknown kind of input");
    }
}

Bytes pack_inputs(const InputLog& inputs) {
    InputPacker packer;
    for (auto [time, input] : inputs.entries()) {
        packer(time.count(), input.index());
        std::visit(InputFields<InputPacker>{packer}, input);
    }
    return std::move(packer.packed);
}

InputLog unpack_inputs(ByteView packed) {
    InputLog inputs;
    Time::rep previous = 0;
    for (InputUnpacker unpacker{packed}; !unpacker.at_end();) {
        Time::rep time = 0;
        std::size_t kind = 0;
        unpacker(time, kind);
        if (time < std::exchange(previous, time) || inputs.next_number() == most_recorded_inputs) {
            throw Error("its inputs are out of order, or too many");
        }
        auto input = input_of_kind(kind);
        std::visit(InputFields<InputUnpacker>{unpacker}, input);
        inputs.add({Time{time}, std::move(input)});
    }
    return inputs;
}

}  // namespace

Fingerprint Fingerprint::of(const State& state) {
    Fingerprint print{.fields = {}, .hash = hash_of(state)};
    for (const auto& field : state) {
        print.fields.push_back(field.first);
    }
    return print;
}

bool Fingerprint::matches(const State& state) const {
    State known;
    for (const auto& name : fields) {
        if (const auto* field = find_field(state, name)) {
            known.emplace(name, *field);
        }
    }
    return hash_of(known) == hash;
}

bool is_recording(const std::string& path) {
    return recording_file.recognises(path);
}

RecordedRun read_recording(const std::string& path) {
    const auto fields = recording_file.decode(read_file(path, StateFile::size_limit), path);
    RecordedRun recording{Snapshot::from_fields(fields, path)};
    try {
        auto reader = StateVisitor::loading_from(fields);
        reader.field("end", recording.end);
        const auto began = recording.start.now;
        reader.require(recording.end >= began && recording.end - began < longest_recording, "end");
        if (fields.contains("hash")) {
            std::string names;
            reader.field("hashed", names);
            reader.field("hash", recording.ending.emplace().hash);
            recording.ending->fields = split(names, "\n");
        }
        SharedBytes packed;
        reader.field("inputs", packed);
        recording.inputs = unpack_inputs(packed.view());
    } catch (const Error& error) {
        throw Error("{} is a damaged recording: {}. Use another copy.", path, error.what());
    }
    return recording;
}

void write_recording(const RecordedRun& recording, const std::string& path) {
    if (!may_replace(path, recording_file.signature)) {
        throw Error("{} exists and is not a recording. Choose another name.", path);
    }
    check_output_name(path, "a recording of inputs", ".rec");
    if (recording.inputs.next_number() > most_recorded_inputs) {
        throw Error("{}: a recording holds at most {} inputs.", path, most_recorded_inputs);
    }
    auto fields = recording.start.to_fields();
    fields["end"] = recording.end.count();
    fields["inputs"] = SharedBytes{pack_inputs(recording.inputs)};
    if (const auto& ending = recording.ending) {
        const auto names = join(ending->fields, "\n");
        fields["hashed"] = SharedBytes{Bytes(names.begin(), names.end())};
        fields["hash"] = static_cast<std::int64_t>(ending->hash);
    }
    write_file(path, recording_file.encode(std::move(fields)));
}

}  // namespace bp

#include "runtime/history/packed_inputs.hpp"

#include "core/error.hpp"
#include "media/byte_reader.hpp"

#include <filesystem>
#include <utility>

namespace bp {
namespace {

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

}  // namespace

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

}  // namespace bp

#include "runtime/snapshot/state_file.hpp"

#include "core/error.hpp"
#include "core/platform/zstd.hpp"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <fstream>

namespace bp {
namespace {

using Json = nlohmann::json;

/// Takes one flat map and refuses anything else, so that no file can nest without end.
class FieldReader final : public Json::json_sax_t {
public:
    State fields;

    bool start_object(std::size_t /*size*/) override { return !std::exchange(opened_, true); }
    bool end_object() override { return true; }
    bool key(string_t& name) override {
        constexpr std::size_t most_fields = 1'000'000;
        name_ = name;
        return fields.size() < most_fields;
    }
    bool number_integer(number_integer_t value) override { return store(value); }
    bool number_unsigned(number_unsigned_t value) override {
        return store(static_cast<std::int64_t>(value));
    }
    bool binary(binary_t& bytes) override { return store(SharedBytes{std::move(bytes)}); }

    bool null() override { return false; }
    bool boolean(bool /*value*/) override { return false; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return false; }
    bool string(string_t& /*value*/) override { return false; }
    bool start_array(std::size_t /*size*/) override { return false; }
    bool end_array() override { return false; }
    bool parse_error(std::size_t /*at*/, const std::string& /*token*/,
                     const Json::exception& /*error*/) override {
        return false;
    }

private:
    bool store(State::mapped_type value) {
        fields[name_] = std::move(value);
        return opened_;
    }

    bool opened_ = false;
    std::string name_;
};

}  // namespace

Bytes StateFile::encode(State state) const {
    state["version"] = version;
    auto map = Json::object();
    for (const auto& [name, value] : state) {
        if (const auto* number = std::get_if<std::int64_t>(&value)) {
            map[name] = *number;
        } else {
            const auto bytes = std::get<SharedBytes>(value).view();
            map[name] = Json::binary(Bytes(bytes.begin(), bytes.end()));
        }
    }
    const auto cbor = Json::to_cbor(map);
    if (cbor.size() > size_limit) {
        throw Error("This machine's state does not fit in a {} of {} MB.", noun, size_limit >> 20);
    }
    auto file = zstd_pack(cbor);
    file.insert(file.begin(), signature.begin(), signature.end());
    return file;
}

State StateFile::decode(ByteView file, const std::string& path) const {
    if (!as_text(file).starts_with(signature)) {
        throw Error("{} is not a Backplane {}.", path, noun);
    }
    const auto damaged = [&](std::string_view cause) {
        return Error("{} is a damaged {}: {}. Use another copy.", path, noun, cause);
    };
    Bytes cbor;
    try {
        cbor = zstd_unpack(file.subspan(signature.size()), size_limit);
    } catch (const Error& error) {
        throw damaged(error.what());
    }
    FieldReader reader;
    if (!Json::sax_parse(as_text(cbor), &reader, Json::input_format_t::cbor)) {
        throw damaged("its fields cannot be read");
    }
    const auto* stored = std::get_if<std::int64_t>(&reader.fields["version"]);
    if (stored == nullptr || *stored < 1) {
        throw damaged("it has no version");
    }
    if (*stored > version) {
        throw Error(
            "{} is a {} of version {}, and this Backplane reads up to {}. Upgrade Backplane.", path,
            noun, *stored, version);
    }
    return std::move(reader.fields);
}

bool StateFile::recognises(const std::string& path) const {
    return file_starts_with(path, signature);
}

bool file_starts_with(const std::string& path, std::string_view signature) {
    std::string start(signature.size(), '\0');
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
        std::ifstream{path, std::ios::binary}.read(start.data(), std::ssize(start));
    }
    return start == signature;
}

bool may_replace(const std::string& path, std::string_view signature) {
    std::error_code ignored;
    return !std::filesystem::is_regular_file(path, ignored) ||
           std::filesystem::is_empty(path, ignored) || file_starts_with(path, signature);
}

}  // namespace bp

#include "tests/support/files.hpp"

#include "core/error.hpp"

#include <filesystem>

namespace bp::test {
namespace {

namespace fs = std::filesystem;

fs::path from_environment(const char* variable, const fs::path& otherwise) {
    const char* value = std::getenv(variable);
    return value != nullptr ? value : otherwise;
}

/// Whether or not the file is here, so that no test comes to need one that nobody else can get.
void check_in_manifest(std::string_view name) {
    constexpr std::string_view manifest = "tests/outside-data.tsv";
    if (as_text(contents(source_path(manifest))).find(fmt::format("\n{}\t", name)) ==
        std::string_view::npos) {
        throw std::logic_error{fmt::format("{} is not listed in {}.", name, manifest)};
    }
}

Bytes assemble(std::string_view source, std::string_view command) {
    const TempDir folder;
    folder.write("in.asm", source);
    if (std::system(fmt::format("cd '{}' && {}", folder.path(), command).c_str()) != 0) {
        throw Error("The test program does not assemble.");
    }
    return contents(folder.path("out.bin"));
}

}  // namespace

std::string software_path(std::string_view name) {
    check_in_manifest(name);
    return std::filesystem::path{software_folder()} / name;
}

std::string software_folder() {
    const auto cache = from_environment("HOME", "/") / ".cache/backplane/software";
    return from_environment("BACKPLANE_SOFTWARE", cache);
}

std::string reference_path(std::string_view name) {
    auto gathered = software_path(name);
    const std::string kept =
        from_environment("BACKPLANE_REFERENCE", source_path("../shared")) / name;
    for (const auto& path : {gathered, kept, kept + ".jsonl.gz"}) {
        if (exists(path)) {
            return path;
        }
    }
    return gathered;
}

std::string source_path(std::string_view name) {
    return (fs::canonical(build_path("source")) / name).lexically_normal();
}

std::string build_path(std::string_view name) {
    return fs::canonical("/proc/self/exe").parent_path().parent_path() / name;
}

bool exists(const std::string& path) {
    return fs::exists(path);
}

Bytes contents(const std::string& path) {
    return read_file(path, 256 * mebibyte);
}

TempDir::TempDir() : root_(fs::temp_directory_path() / "backplane-XXXXXX") {
    if (mkdtemp(root_.data()) == nullptr) {
        throw Error("Cannot make {}.", root_);
    }
}

TempDir::~TempDir() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

std::string TempDir::path(std::string_view name) const {
    return name.empty() ? root_ : fmt::format("{}/{}", root_, name);
}

std::string TempDir::write(std::string_view name, ByteView bytes) const {
    write_file(path(name), bytes);
    return path(name);
}

std::string TempDir::write(std::string_view name, std::string_view text) const {
    return write(name, as_bytes(text));
}

std::string TempDir::copy(const std::string& file) const {
    return write(fs::path{file}.filename().string(), contents(file));
}

std::string error_of(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

Bytes pasmo(std::string_view source) {
    return assemble(source, fmt::format("pasmo -I '{}' in.asm out.bin", source_path("firmware")));
}

Bytes nasm(std::string_view source) {
    return assemble(source, "nasm -f bin -o out.bin in.asm");
}

}  // namespace bp::test

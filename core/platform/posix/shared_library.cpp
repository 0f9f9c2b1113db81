#include "core/platform/shared_library.hpp"

#include "core/error.hpp"
#include "core/platform/folders.hpp"
#include "core/text.hpp"

#include <dlfcn.h>
#include <link.h>
#include <set>

#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace bp {
namespace {

/// The program, or else the shared library, that holds this function.
std::filesystem::path file_of_this_code() {
    const auto here = reinterpret_cast<std::uintptr_t>(&file_of_this_code);
    std::ifstream maps{"/proc/self/maps"};
    // Each line is "FIRST-END PERMISSIONS OFFSET DEVICE INODE PATH".
    for (std::string line; std::getline(maps, line);) {
        char* dash = nullptr;
        const auto first = std::strtoull(line.c_str(), &dash, 16);
        const auto path = line.find('/');
        if (path != std::string::npos && first <= here &&
            here < std::strtoull(dash + 1, nullptr, 16)) {
            return line.substr(path);
        }
    }
    return {};
}

}  // namespace

std::string bundled_plugin_folder() {
    const auto code = file_of_this_code();
    return code.empty() ? "" : code.parent_path().parent_path() / "lib/backplane/plugins";
}

std::string_view SharedLibrary::extension() {
    return ".so";
}

SharedLibrary::Shape SharedLibrary::shape_of(ByteView file) {
    ElfW(Ehdr) header{};
    if (file.size() < sizeof header || !as_text(file).starts_with(ELFMAG)) {
        return Shape::NoLibrary;
    }
    std::memcpy(&header, file.data(), sizeof header);
    // The table of sections is the last thing in the file.
    const auto table_size = std::size_t{header.e_shnum} * header.e_shentsize;
    const bool whole = header.e_shoff <= file.size() && table_size <= file.size() - header.e_shoff;
    return whole ? Shape::Whole : Shape::CutShort;
}

// A bare name would be looked for among the system's libraries.
SharedLibrary::SharedLibrary(const std::string& path)
    : handle_(dlopen(std::filesystem::absolute(path).c_str(), RTLD_NOW | RTLD_LOCAL)) {
    if (handle_ == nullptr) {
        throw Error("{}", dlerror());
    }
}

const void* SharedLibrary::find(const std::string& symbol) const {
    return dlsym(handle_, symbol.c_str());
}

std::vector<std::string> SharedLibrary::file_calls() const {
    link_map* library = nullptr;
    if (dlinfo(handle_, RTLD_DI_LINKMAP, &library) != 0) {
        return {};
    }
    ElfW(Addr) address = 0;
    std::size_t size = 0;
    for (const auto* entry = library->l_ld; entry->d_tag != DT_NULL; ++entry) {
        address = entry->d_tag == DT_STRTAB ? entry->d_un.d_ptr : address;
        size = entry->d_tag == DT_STRSZ ? entry->d_un.d_val : size;
    }
    // Some loaders relocate that address, and some do not.
    address += address < library->l_addr ? library->l_addr : 0;

    std::set<std::string> found;
    const std::string_view symbols{reinterpret_cast<const char*>(address), size};
    for (const auto& symbol : split(symbols, std::string(1, '\0'))) {
        for (const std::string call : {"open", "openat", "creat", "fopen", "freopen"}) {
            if (symbol == call || symbol == call + "64" || symbol == "__" + call + "_2") {
                found.insert(call);
            }
        }
        for (const std::string stream : {"filebuf", "fstream", "ifstream", "ofstream"}) {
            if (symbol.starts_with("_Z") && symbol.find("basic_" + stream) != std::string::npos) {
                found.insert("std::fstream");
            }
        }
    }
    return {found.begin(), found.end()};
}

}  // namespace bp

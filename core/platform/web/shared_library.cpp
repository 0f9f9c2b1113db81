// The bundled cards are linked in; see cmake/linked_plugins.cmake. A file that holds its name
// stands for each, so that they are found and ordered as on any host.

#include "core/platform/shared_library.hpp"

#include "core/error.hpp"
#include "core/files.hpp"
#include "core/platform/folders.hpp"

#include <filesystem>

/// A null name ends the table.
struct LinkedPlugin {
    const char* name;
    const void* entry;
};
extern "C" const LinkedPlugin backplane_linked_plugins[];  // NOLINT(modernize-avoid-c-arrays)

namespace bp {
namespace {

const void* linked_entry(ByteView file) {
    for (const auto* plugin = backplane_linked_plugins; plugin->name != nullptr; ++plugin) {
        if (as_text(file) == plugin->name) {
            return plugin->entry;
        }
    }
    return nullptr;
}

}  // namespace

std::string bundled_plugin_folder() {
    const std::filesystem::path folder = "/lib/backplane/plugins";
    if (std::filesystem::create_directories(folder)) {
        for (const auto* plugin = backplane_linked_plugins; plugin->name != nullptr; ++plugin) {
            write_file(folder / fmt::format("{}{}", plugin->name, SharedLibrary::extension()),
                       as_bytes(plugin->name));
        }
    }
    return folder;
}

std::string_view SharedLibrary::extension() {
    return ".so";
}

SharedLibrary::Shape SharedLibrary::shape_of(ByteView /*file*/) {
    return Shape::Whole;  // whatever it is, the constructor's reason is the one to give
}

SharedLibrary::SharedLibrary(const std::string& path)
    : handle_(const_cast<void*>(linked_entry(read_file(path, 512 * mebibyte)))) {
    if (handle_ == nullptr) {
        throw Error("a browser runs only the cards that come with Backplane");
    }
}

const void* SharedLibrary::find(const std::string& symbol) const {
    return symbol == "backplane_plugin" ? handle_ : nullptr;
}

std::vector<std::string> SharedLibrary::file_calls() const {
    return {};
}

}  // namespace bp

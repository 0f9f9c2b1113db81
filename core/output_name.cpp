#include "core/output_name.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

namespace bp {
namespace {

struct FileFamily {
    std::string_view extensions;
    /// What writes such files instead, in words that suit any front end, and its own extension.
    std::string_view deed{};
    std::string_view deed_extension{};
};

constexpr auto file_families = std::to_array<FileFamily>({
    {".png .jpg .jpeg .gif .bmp .webp .tif .tiff .ppm .pcx .svg .avif .heic", "take a screenshot",
     ".png"},
    {".wav .mp3 .ogg .opus .flac .aif .aiff .m4a .aac .au", "record the sound", ".wav"},
    {".dsk .dmk .imd .jv1 .jv3 .hfe .td0 .hdv .cas", "save a disk or tape"},
    {".mp4 .avi .mkv .mov .webm .zip .7z .tar .gz .bz2 .xz .pdf .bas .html .htm .csv .txt"},
});

}  // namespace

void check_output_name(const std::string& path, std::string_view contents,
                       std::string_view extension) {
    std::filesystem::path name{path};
    const auto given = lower_case(name.extension().string());
    if (given.empty() || given == extension || (given == ".htm" && extension == ".html")) {
        return;
    }
    for (const auto& family : file_families) {
        if (const auto known = split(family.extensions, " ");
            std::ranges::count(known, given) > 0) {
            const bool other_deed = !family.deed.empty() && family.deed_extension != extension;
            throw Error("{} would hold {}, whatever its name. Did you mean \"{}\"{}?", path,
                        contents, name.replace_extension(extension).string(),
                        other_deed ? fmt::format(", or to {}", family.deed) : "");
        }
    }
}

}  // namespace bp

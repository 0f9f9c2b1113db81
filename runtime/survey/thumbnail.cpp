#include "runtime/survey/thumbnail.hpp"

#include "core/files.hpp"
#include "core/platform/png.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

namespace bp {
namespace {

constexpr std::size_t thumbnail_width = 320;
constexpr std::size_t thumbnail_height = 240;

/// Each pixel is the mean of those that it covers. Three bytes each.
Bytes shrunk(const Picture& picture) {
    const auto width = static_cast<std::size_t>(picture.width);
    const auto height = static_cast<std::size_t>(picture.height);
    const auto covered = [](std::size_t index, std::size_t whole, std::size_t parts) {
        const auto first = index * whole / parts;
        return std::pair{first, std::max(first + 1, (index + 1) * whole / parts)};
    };
    Bytes rgb;
    for (std::size_t at = 0; at < thumbnail_width * thumbnail_height; ++at) {
        const auto [left, right] = covered(at % thumbnail_width, width, thumbnail_width);
        const auto [top, bottom] = covered(at / thumbnail_width, height, thumbnail_height);
        for (const int shift : {16, 8, 0}) {
            std::size_t sum = 0;
            for (auto y = top; y < bottom; ++y) {
                for (auto x = left; x < right; ++x) {
                    sum += low_byte(picture.pixels[y * width + x] >> shift);
                }
            }
            rgb.push_back(low_byte(sum / ((right - left) * (bottom - top))));
        }
    }
    return rgb;
}

}  // namespace

void keep_thumbnail(SurveyRow& row, const Picture& picture, const std::string& out) {
    if (!picture.pixels.empty()) {
        const auto rgb = shrunk(picture);
        row.picture = fmt::format("{:016x}", digest(rgb));
        write_file(std::filesystem::path{out} / thumbnail_of(row),
                   png_file(rgb, thumbnail_width, thumbnail_height));
    }
}

}  // namespace bp

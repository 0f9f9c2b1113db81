#include "core/platform/png.hpp"

#include "core/error.hpp"
#include "core/platform/web/services.hpp"

namespace bp {

Bytes png_file(ByteView rgb, std::size_t width, std::size_t height) {
    try {
        return web::ask("encodePng", rgb, width, height);
    } catch (const Error& error) {
        throw Error("The picture cannot be saved: {}.", error.what());
    }
}

}  // namespace bp

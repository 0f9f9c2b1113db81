#include "media/hard_disk/image.hpp"

#include "core/text.hpp"
#include "media/byte_reader.hpp"
#include "media/hard_disk/hdv_header.hpp"
#include "media/identify/identify.hpp"

#include <algorithm>

namespace bp::hard_disk {
namespace {

Format format_of(ByteView file, std::string_view name) {
    if (hdv::has_known_version(file)) {
        return Format::Hdv;
    }
    if (Geometry::holding(file.size()) || Trailer::ends(file)) {
        return Format::Raw;
    }
    if (!hdv::has_signature(file) && lower_case(name).ends_with(".hdv")) {
        throw Error("{} is not an .hdv image: it does not start with the bytes 56 CB.", name)
            .with(Remedy::Kind::MakeBlank);
    }
    return hdv::has_signature(file) ? Format::Hdv : Format::Raw;
}

/// Puts tracks into a file, and into its trailer whatever the file has no place for.
class ImageWriter {
public:
    ImageWriter(Format format, Bytes body, Trailer trailer)
        : shelves_{format, trailer.geometry},
          file_(std::move(body)),
          trailer_(std::move(trailer)) {}

    void put(int track, const Sectors& sectors) {
        auto [data, layout] = shelves_.place(track, sectors);
        for (const auto& [offset, bytes] : data) {
            store(offset, bytes);
        }
        trailer_.set_layout(track, std::move(layout));
    }

    /// `state_geometry` adds a trailer even if no track needs one.
    Bytes finish(bool state_geometry) && {
        // The guest chooses the last bytes, and in a raw image the first. A true trailer keeps them
        // from being taken for a trailer or a header.
        const bool misleading = Trailer::ends(file_) || format_of(file_, {}) != shelves_.format;
        if (state_geometry || misleading || !trailer_.layouts.empty()) {
            file_.resize(std::max(file_.size(), shelves_.end()));
            trailer_.append_to(file_);
        }
        return std::move(file_);
    }

private:
    void store(std::size_t offset, ByteView data) {
        file_.resize(std::max(file_.size(), offset + data.size()));
        std::ranges::copy(data, std::span{file_}.subspan(offset).begin());
    }

    Shelves shelves_;
    Bytes file_;
    Trailer trailer_;
};

/// True if a reader would arrive at `geometry` with no trailer to tell it.
bool is_evident(Format format, const Geometry& geometry) {
    if (format == Format::Raw) {
        return Geometry::holding(geometry.bytes()) == geometry;
    }
    return hdv::read_geometry(hdv::new_header(geometry), "") == geometry;
}

Geometry raw_geometry_of(ByteView file, std::string_view name, std::optional<Geometry> given) {
    if (given && file.size() > given->bytes()) {
        throw Error(
            "{} has {} bytes, more than the {} of the geometry {}. Correct the drive's "
            "geometry.",
            name, file.size(), given->bytes(), given->text());
    }
    if (const auto geometry = given ? given : Geometry::holding(file.size())) {
        return *geometry;
    }
    throw Error(
        "{} is {}, not a hard disk image: it has neither an .hdv header nor the size of a "
        "known drive. For a raw image of another drive, give its geometry.",
        name, describe_file(file))
        .with(Remedy::Kind::Set, {"hard-drive.geometry=CYLINDERSxHEADSxSECTORSxSIZE"});
}

}  // namespace

bool Image::recognises(ByteView file) {
    return hdv::has_signature(file) || Trailer::ends(file) || Geometry::holding(file.size());
}

Bytes Image::blank(Format format, const Geometry& geometry) {
    auto file = format == Format::Hdv ? hdv::new_header(geometry) : Bytes{};
    file.resize(file.size() + geometry.bytes());
    return ImageWriter{format, std::move(file), {geometry}}.finish(!is_evident(format, geometry));
}

Bytes Image::blank(Format format) {
    return blank(format, format == Format::Hdv ? twelve_meg_256 : twelve_meg_512);
}

Image::Image(SharedBytes file, std::string_view name, std::optional<Geometry> raw_geometry)
    : file_(std::move(file)), format_(format_of(file_.view(), name)) {
    auto body = file_.view();
    if (Trailer::ends(body)) {
        trailer_ = Trailer::take_from(body, name);
        if (body.size() < Shelves{format_, geometry()}.end()) {
            format_ = Format::Raw;
        }
    } else if (format_ == Format::Hdv) {
        trailer_.geometry = hdv::read_geometry(body, name);
    } else {
        trailer_.geometry = raw_geometry_of(body, name, raw_geometry);
    }
    body_size_ = body.size();
}

bool Image::write_protected() const {
    return format_ == Format::Hdv && hdv::write_protected(body());
}

std::size_t Image::longest_track() const {
    auto longest = static_cast<std::size_t>(geometry().sectors) * footprint(geometry().sector_size);
    for (const auto& [index, layout] : trailer_.layouts) {
        std::size_t length = 0;
        for (const auto& entry : layout) {
            length += footprint(entry.id.size());
        }
        longest = std::max(longest, length);
    }
    return longest;
}

Sectors Image::track(int index) const {
    const Shelves shelves{format_, geometry()};
    const auto recorded = trailer_.layouts.find(index);
    auto layout =
        recorded != trailer_.layouts.end() ? recorded->second : shelves.usual_layout(index);

    Sectors sectors;
    for (auto& [id, flaw, slot, data] : layout) {
        if (slot) {
            // What lies beyond the end of a short file reads as zeros.
            data = to_bytes(piece_of(body(), shelves.offset(index, *slot), id.size()));
            data.resize(id.size());
        }
        sectors.push_back({id, flaw, std::move(data)});
    }
    return sectors;
}

Bytes Image::with(const Changes& changes) const {
    if (const auto wanted = geometry_for(changes); wanted != geometry()) {
        return rebuilt(format_, wanted, changes);
    }
    ImageWriter writer{format_, {body().begin(), body().end()}, trailer_};
    for (const auto& [index, sectors] : changes) {
        writer.put(index, sectors);
    }
    return std::move(writer).finish(body_size_ != file_.size());
}

Bytes Image::converted(Format format) const {
    return rebuilt(format, geometry(), {});
}

Bytes Image::rebuilt(Format format, const Geometry& geometry, const Changes& changes) const {
    auto file = format == Format::Hdv ? hdv::new_header(geometry) : Bytes{};
    if (format == Format::Hdv && format_ == Format::Hdv) {
        std::ranges::copy(body().first(hdv::header_size), file.begin());
        hdv::write_geometry(file, geometry);
    }
    file.resize(file.size() + geometry.bytes());

    const auto beyond =
        body().subspan(std::min(Shelves{format_, this->geometry()}.end(), body_size_));
    file.insert(file.end(), beyond.begin(), beyond.end());

    ImageWriter writer{format,
                       std::move(file),
                       {.geometry = geometry, .descending = geometry != this->geometry()}};
    for (int index = 0; index < geometry.tracks(); ++index) {
        const auto changed = changes.find(index);
        writer.put(index, changed != changes.end() ? changed->second : track(index));
    }
    return std::move(writer).finish(!beyond.empty() || !is_evident(format, geometry));
}

}  // namespace bp::hard_disk

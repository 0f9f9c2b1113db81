// Finds the layout of a CP/M disk, which is in the BIOS and not on the disk, by reading the
// directory in each layout that has such tracks.

#include "media/filesystems/cpm.hpp"

#include "core/spelling.hpp"
#include "media/filesystems/cpm_files.hpp"
#include "media/floppy/formats/plain.hpp"

namespace bp::cpm {
namespace {

struct Candidate {
    const Layout* layout;
    Evidence evidence;

    /// Greater is better.
    std::pair<std::size_t, bool> rank() const { return {evidence.exact, evidence.nonsense == 0}; }
};

std::vector<Candidate> candidates_for(const SharedDisk& disk, std::string_view chosen) {
    std::vector<Candidate> candidates;
    for (const auto& layout : layouts()) {
        if ((!chosen.empty() && layout.name != chosen) || !layout.fits(*disk)) {
            continue;
        }
        try {
            const auto evidence = weigh_directory({disk, layout.order()}, layout.parameters);
            if (evidence.convinces()) {
                candidates.push_back({&layout, evidence});
            }
        } catch (const Error&) {
            continue;  // the directory is elsewhere, if there is one
        }
    }
    return candidates;
}

/// Whether something that is not CP/M, such as Forth, has written to a disk and left the place of
/// the directory as it was formatted.
bool holds_data_but_never_a_file(const SharedDisk& disk, const Layout& layout) {
    const auto is_blank = [](ByteView bytes) {
        return std::ranges::adjacent_find(bytes, std::not_equal_to{}) == bytes.end();
    };
    const auto order = layout.order();
    if (!is_blank(Volume{disk, order}.read_bytes(0, layout.parameters.entries * entry_size))) {
        return false;
    }
    for (int cylinder = order.address_of(0).cylinder; cylinder < layout.tracks.cylinders;
         ++cylinder) {
        const auto track = disk->track(cylinder, 0);
        if (!std::ranges::all_of(*track, is_blank, &SectorDisk::Sector::data)) {
            return true;
        }
    }
    return false;
}

/// Whether two layouts differ only in the size of the directory, so that a file is the same in
/// both.
bool keep_files_alike(const Layout& one, const Layout& other) {
    const auto essence = [](const Layout& layout) {
        const auto& with = layout.parameters;
        return std::tuple{layout.tracks.skew, layout.tracks.sides, with.reserved_tracks,
                          with.block_size,    with.blocks,         with.extents_per_entry};
    };
    return essence(one) == essence(other);
}

/// Writes only where every one of the layouts would.
Finding common_ground(const std::vector<Candidate>& best) {
    const auto& first = *best.front().layout;
    Finding finding{first.parameters, first.parameters.entries, first.parameters.reserved_blocks};
    for (const auto& [layout, evidence] : best) {
        finding.usable_entries = std::min(finding.usable_entries, layout->parameters.entries);
        finding.first_usable_block =
            std::max(finding.first_usable_block, layout->parameters.reserved_blocks);
        if (layout == &first || !keep_files_alike(first, *layout)) {
            finding.layouts.emplace_back(layout->name);
        }
    }
    return finding;
}

const Layout& layout_named(std::string_view name) {
    const auto all = layouts();
    const auto found = std::ranges::find(all, name, &Layout::name);
    if (found == all.end()) {
        throw Error("\"{}\" is no CP/M layout. {}", printable(name),
                    choose_from(cpm_layout_names(), name));
    }
    return *found;
}

}  // namespace
}  // namespace bp::cpm

namespace bp {

std::unique_ptr<FileSystem> open_cpm(const SharedDisk& disk, std::string_view layout) {
    using namespace cpm;
    auto best = candidates_for(disk, layout.empty() ? layout : layout_named(layout).name);
    if (best.empty()) {
        return nullptr;
    }
    const auto top = std::ranges::max_element(best, {}, &Candidate::rank)->rank();
    std::erase_if(best, [&](const Candidate& candidate) { return candidate.rank() != top; });
    // An empty directory looks like any formatted track, and is no sign of CP/M.
    const auto is_usual = [&](const Candidate& candidate) {
        // On a hard-sectored disk, the frames of the sectors are CP/M's own.
        return candidate.layout->usual && (disk->shape().form == SectorDisk::Form::HardSectored ||
                                           !holds_data_but_never_a_file(disk, *candidate.layout));
    };
    if (layout.empty() && best.front().evidence.exact == 0 &&
        std::ranges::none_of(best, is_usual)) {
        return nullptr;
    }
    return files_on({disk, best.front().layout->order()}, common_ground(best));
}

Names cpm_layout_names() {
    Names names;
    for (const auto& layout : cpm::layouts()) {
        names.emplace_back(layout.name);
    }
    return names;
}

FloppyDisk formatted_cpm_floppy(std::string_view layout) {
    using Form = SectorDisk::Form;
    constexpr std::uint8_t format_fill = 0xE5;
    const auto& tracks = cpm::layout_named(layout).tracks;
    if (tracks.form != Form::Mini && tracks.form != Form::EightInch) {
        throw Error("\"{}\" is no layout of a soft-sectored floppy.", layout);
    }
    const PlainShape shape{
        .type = tracks.form == Form::Mini ? FloppyDisk::Type::Mini : FloppyDisk::Type::EightInch,
        .cylinders = tracks.cylinders,
        .sides = tracks.sides,
        .sectors = tracks.sectors,
        .size_code = size_code_of(tracks.sector_size).value_or(0),
        .density = tracks.sector_size == cpm::record_size ? Density::Single : Density::Double,
        .first_sector = tracks.first_number};
    return read_plain(shape, Bytes(shape.file_size(), format_fill));
}

}  // namespace bp

#pragma once

#include "core/host/drive.hpp"
#include "core/text.hpp"
#include "media/filesystems/file_system.hpp"

namespace bp {

struct Traits;

/// What can be said of a disk or a tape without running it. Text from the image is printable.
struct ImageReport {
    enum class Densities : std::uint8_t { Single, Double, Mixed };
    struct Geometry {
        int cylinders = 0;
        int sides = 0;
        /// Of the commonest kind of track.
        int sectors = 0;
        std::size_t sector_size = 0;
        /// Only of a soft-sectored floppy.
        std::optional<Densities> densities{};
    };
    struct Files {
        FileSystem::Kind kind;
        /// For people: "FAT16", "LS-DOS".
        std::string name;
        /// 0 on a floppy.
        int partition;
        /// Only of CP/M, as `cpm_layout_names` has it.
        std::string layout;
        std::string label;
        std::size_t count;
        std::size_t free_bytes;
    };
    struct BadSector {
        enum class Problem : std::uint8_t { IdCrc, NoData, DataCrc, Checksum };

        int cylinder;
        int side;
        int number;
        Problem problem;
    };
    struct Recording {
        enum class Content : std::uint8_t { Basic, System, Data };

        int baud;
        /// After the sync byte.
        std::size_t bytes;
        Content content;
        /// Of a program.
        std::string name{};
    };

    std::string description;
    std::string format{};
    bool write_protected = false;
    std::string comment{};
    std::optional<Geometry> geometry{};
    /// One for each partition.
    std::vector<Files> files{};
    std::vector<BadSector> bad_sectors{};
    std::vector<Recording> recordings{};
};

/// Throws Error, saying what the file is, unless it is a sound disk or tape image.
ImageReport report_on(const MediaFile& file, const Traits& identity);

}  // namespace bp

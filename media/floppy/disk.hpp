#pragma once

#include "media/floppy/sector.hpp"

namespace bp {

/// A soft-sectored floppy disk. Copies are cheap: they share their tracks.
class FloppyDisk {
public:
    enum class Type : std::uint8_t {
        /// 5.25-inch (or 3.5-inch), 300 rpm and 250 kbit/s in MFM.
        Mini,
        /// 360 rpm and 500 kbit/s in MFM.
        EightInch,
        /// The PC's 1.2M, 1.44M and 2.88M disks. Only a high-density drive takes them.
        HighDensity,
    };
    static constexpr int max_cylinders = 96;
    static constexpr int max_sides = 2;

    /// The cells in one revolution at the type's true speed.
    static Cell usual_track_size(Type type);
    /// The room that a new file gives an unformatted disk.
    static int usual_cylinders(Type type) { return type == Type::Mini ? 40 : 77; }

    /// An unformatted disk. A `track_size` of 0 is the usual one.
    explicit FloppyDisk(Type type = Type::Mini, Cell track_size = 0);

    Type type() const { return type_; }
    void set_type(Type type) { type_ = type; }
    /// The size of a track that is formatted for the first time.
    Cell track_size() const { return track_size_; }
    /// Both count as far as the last track that holds a sector.
    int cylinders() const;
    int sides() const;

    /// An empty track beyond the edge of the disk.
    const Track& track(int cylinder, int side) const;
    /// Throws Error beyond the edge of the disk.
    void set_track(int cylinder, int side, Track track);

    Sectors sectors(int cylinder, int side) const { return sectors_of(track(cylinder, side)); }
    void format_track(int cylinder, int side, const Sectors& sectors);
    /// The first sector of a track that has this number and a good ID.
    std::optional<Sector> find_sector(int cylinder, int side, int number) const;
    /// Replaces that sector's data and keeps its data mark. Throws Error if there is none.
    void write_sector(int cylinder, int side, int number, ByteView data);

    bool same_tracks(const FloppyDisk& other) const { return tracks_ == other.tracks_; }

    /// The notch, in the formats that record it.
    bool write_protected = false;
    /// The label, in the formats that have one.
    std::string comment;
    /// The file has this 40-track disk's tracks at every other place, as an 80-track drive saw
    /// them.
    bool double_stepped = false;

private:
    Type type_;
    Cell track_size_;
    std::vector<Track> tracks_;
};

/// Calls `action(cylinder, side)` for each place on a disk of this shape, in cylinder order.
template <typename Action>
void for_each_track(int cylinders, int sides, Action&& action) {
    for (int cylinder = 0; cylinder < cylinders; ++cylinder) {
        for (int side = 0; side < sides; ++side) {
            action(cylinder, side);
        }
    }
}

}  // namespace bp

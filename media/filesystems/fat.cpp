#include "media/filesystems/fat.hpp"

#include "core/text.hpp"
#include "media/filesystems/fat_layout.hpp"
#include "media/filesystems/name_signs.hpp"
#include "media/filesystems/short_name.hpp"

#include <limits>
#include <set>

namespace bp::fat {
namespace {

enum EntryField : std::uint8_t { Attributes = 11, Date = 24, Cluster = 26, Size = 28 };
enum Attribute : std::uint8_t {
    Hidden = 0x02,
    System = 0x04,
    Label = 0x08,
    LongName = 0x0F,
    Folder = 0x10,
    Archive = 0x20,
};
constexpr std::uint8_t never_used = 0x00;
constexpr std::uint8_t erased = 0xE5;
/// The root has no clusters, and is named by this one.
constexpr std::size_t root = 0;
/// 1 January 1980, so that the same files always make the same disk.
constexpr std::uint16_t first_day = 0x0021;
constexpr int deepest_folder = 32;

using Clusters = std::vector<std::size_t>;

/// The allocation table: twelve or sixteen bits for each cluster.
struct Table {
    Bytes bytes;
    std::size_t bits;

    std::size_t end_of_chain() const { return (std::size_t{1} << bits) - 1; }
    /// Any of the last eight numbers does.
    bool ends_chain(std::size_t number) const { return number > end_of_chain() - 8; }

    std::size_t next(std::size_t cluster) const {
        const auto at = cluster * bits / 8;
        return std::size_t{make_word(bytes[at + 1], bytes[at])} >> cluster * bits % 8 &
               end_of_chain();
    }
    void set_next(std::size_t cluster, std::size_t value) {
        const auto at = cluster * bits / 8;
        const auto shift = cluster * bits % 8;
        put_word(bytes, at, (word_at(bytes, at) & ~(end_of_chain() << shift)) | value << shift);
    }
};

struct Entry {
    /// In bytes from the start of the disk.
    std::size_t place;
    std::array<std::uint8_t, entry_size> bytes{};

    Entry(std::size_t at, ByteView stored) : place(at) {
        std::ranges::copy(stored.first(entry_size), bytes.begin());
    }

    bool is_free() const { return bytes[0] == never_used || bytes[0] == erased; }
    bool has(unsigned attributes) const { return (bytes[Attributes] & attributes) != 0; }
    bool is_long_name() const { return !is_free() && bytes[Attributes] == LongName; }
    /// A file or a folder other than "." and "..".
    bool is_named() const { return !is_free() && !has(Label) && (!has(Folder) || bytes[0] != '.'); }
    ShortName name() const { return ShortName{bytes}; }
    std::size_t cluster() const { return word_at(bytes, Cluster); }
};

Bytes new_entry(ByteView name, Attribute attribute, std::size_t cluster, std::size_t size) {
    auto bytes = to_bytes(name);
    bytes.resize(entry_size);
    bytes[Attributes] = attribute;
    put_word(bytes, Date, first_day);
    put_word(bytes, Cluster, cluster);
    put_dword(bytes, Size, size);
    return bytes;
}

std::vector<ShortName> parse_path(std::string_view text) {
    std::vector<ShortName> path;
    for (const auto& part : split(text, "\\/")) {
        if (const auto name = ShortName::parse(part, dos_name_signs)) {
            path.push_back(*name);
            continue;
        }
        path.clear();
        break;
    }
    if (path.empty() || path.size() > deepest_folder) {
        throw Error("a DOS name has up to 8 letters or digits, a dot and 3 more");
    }
    return path;
}

class Files final : public FileSystem {
public:
    Files(Volume volume, const Layout& layout) : FileSystem(std::move(volume)), layout_(layout) {}

    Kind kind() const override { return Kind::Fat; }
    std::string_view name() const override {
        return layout_.table_bits() == 12 ? "FAT12" : "FAT16";
    }
    TextStyle text_style() const override { return {"\r\n"}; }

private:
    Table read_table() const {
        return {volume().read(layout_.reserved, layout_.per_table), layout_.table_bits()};
    }
    void write_table(const Table& table) {
        for (std::size_t copy = 0; copy < layout_.tables; ++copy) {
            volume().write(layout_.reserved + copy * layout_.per_table, table.bytes);
        }
    }

    Clusters chain_from(std::size_t first) const {
        if (first == 0) {
            return {};
        }
        const auto table = read_table();
        Clusters chain;
        for (auto at = first; !table.ends_chain(at); at = table.next(at)) {
            if (at < first_cluster || at >= layout_.end_cluster() ||
                chain.size() == layout_.end_cluster()) {
                throw Error("the allocation table is damaged");
            }
            chain.push_back(at);
        }
        return chain;
    }

    Clusters free_clusters(std::size_t most = std::numeric_limits<std::size_t>::max()) const {
        const auto table = read_table();
        const auto end = layout_.end_cluster();
        Clusters clusters;
        for (auto cluster = first_cluster; cluster < end && clusters.size() < most; ++cluster) {
            if (table.next(cluster) == 0) {
                clusters.push_back(cluster);
            }
        }
        return clusters;
    }

    /// Puts bytes into free clusters, after the cluster `last` if that is given. Returns the first.
    std::size_t store(ByteView bytes, std::size_t last = 0) {
        const auto count = units_for(bytes.size(), layout_.cluster_size());
        const auto clusters = free_clusters(count);
        if (count > clusters.size()) {
            no_room(bytes.size());
        }
        auto table = read_table();
        for (std::size_t index = 0; index < count; ++index) {
            if (last != 0) {
                table.set_next(last, clusters[index]);
            }
            last = clusters[index];
            table.set_next(last, table.end_of_chain());
            volume().write(layout_.start_of(last),
                           piece_of(bytes, index * layout_.cluster_size(), layout_.cluster_size()));
        }
        write_table(table);
        return count == 0 ? 0 : clusters.front();
    }

    /// Up to and including the first that was never used.
    std::vector<Entry> entries_of(std::size_t folder) const {
        std::vector<std::pair<std::size_t, std::size_t>> runs;
        if (folder == root) {
            runs.emplace_back(layout_.root_start(), layout_.data_start());
        }
        for (const auto cluster : chain_from(folder)) {
            runs.emplace_back(layout_.start_of(cluster), layout_.start_of(cluster + 1));
        }
        std::vector<Entry> entries;
        for (const auto& [first, end] : runs) {
            const auto bytes = volume().read(first, end - first);
            for (std::size_t at = 0; at < bytes.size(); at += entry_size) {
                entries.emplace_back(first * sector_size + at, ByteView{bytes}.subspan(at));
                if (bytes[at] == never_used) {
                    return entries;
                }
            }
        }
        return entries;
    }

    Entry entry_at(std::size_t place) const {
        const auto sector = volume().read(place / sector_size);
        return {place, ByteView{sector}.subspan(place % sector_size)};
    }
    void write_entry(std::size_t place, ByteView bytes) {
        auto sector = volume().read(place / sector_size);
        std::ranges::copy(bytes, &sector[place % sector_size]);
        volume().write(place / sector_size, sector);
    }

    void add_entry(std::size_t folder, Bytes entry) {
        const auto entries = entries_of(folder);
        if (const auto slot = std::ranges::find_if(entries, &Entry::is_free);
            slot != entries.end()) {
            write_entry(slot->place, entry);
        } else if (folder == root) {
            throw Error("the directory is full");
        } else {
            entry.resize(layout_.cluster_size());
            store(entry, chain_from(folder).back());
        }
    }

    std::optional<Entry> entry_named(std::size_t folder, const ShortName& name) const {
        for (const auto& entry : entries_of(folder)) {
            if (entry.is_named() && entry.name() == name) {
                return entry;
            }
        }
        return std::nullopt;
    }

    std::size_t enter_folder(std::size_t parent, const ShortName& name) {
        if (const auto entry = entry_named(parent, name)) {
            if (!entry->has(Folder)) {
                throw Error("{} is not a folder", name.text('.'));
            }
            if (chain_from(entry->cluster()).empty()) {
                throw Error("its folders are tangled");
            }
            return entry->cluster();
        }
        const auto folder = store(Bytes(layout_.cluster_size()));
        add_entry(folder, new_entry(as_bytes(".          "), Folder, folder, 0));
        add_entry(folder, new_entry(as_bytes("..         "), Folder, parent, 0));
        add_entry(parent, new_entry(name.stored(), Folder, folder, 0));
        return folder;
    }

    std::size_t enter_path(std::span<const ShortName> path) {
        auto folder = root;
        for (const auto& name : path) {
            folder = enter_folder(folder, name);
        }
        return folder;
    }

    struct Listing {
        std::vector<GuestFile> files{};
        Names folders{};
        /// The clusters of those folders.
        std::set<std::size_t> seen{};
    };

    void list_folder(std::size_t folder, const GuestFile& prefix, Listing& listing) const {
        const auto chain = chain_from(folder);
        const auto is_new = [&](std::size_t cluster) {
            return listing.seen.insert(cluster).second;
        };
        if (!std::ranges::all_of(folder == root ? Clusters{root} : chain, is_new) ||
            std::ranges::count(prefix.name, '\\') > deepest_folder) {
            throw Error("its folders are tangled");
        }
        for (const auto& entry : entries_of(folder)) {
            if (!entry.is_named()) {
                continue;
            }
            const GuestFile file{
                prefix.name + entry.name().text('.'), prefix.host_name + entry.name().host_text(),
                dword_at(entry.bytes, Size), entry.has(Hidden | System), entry.place};
            if (entry.has(Folder)) {
                listing.folders.push_back(file.host_name);
                list_folder(entry.cluster(), {file.name + '\\', file.host_name + '/'}, listing);
            } else {
                listing.files.push_back(file);
            }
        }
    }

    std::string read_label() const override {
        for (const auto& entry : entries_of(root)) {
            if (!entry.is_free() && entry.has(Label) && !entry.is_long_name()) {
                return padded_text(entry.name().stored());
            }
        }
        return {};
    }

    std::size_t count_free() const override {
        return free_clusters().size() * layout_.cluster_size();
    }

    Listing list_all() const {
        Listing listing;
        list_folder(root, {}, listing);
        return listing;
    }
    std::vector<GuestFile> list() const override { return list_all().files; }
    /// Without listing them all, which would make filling a large disk slow.
    std::optional<GuestFile> look_up(const std::string& name) const override {
        std::optional<Entry> entry;
        for (const auto& part : parse_path(name)) {
            if (entry && !entry->has(Folder)) {
                return std::nullopt;
            }
            entry = entry_named(entry ? entry->cluster() : root, part);
            if (!entry) {
                return std::nullopt;
            }
        }
        if (!entry || entry->has(Folder)) {
            return std::nullopt;
        }
        return GuestFile{.name = name, .host_name = "", .entry = entry->place};
    }
    Names list_folders() const override { return list_all().folders; }
    void create_folder(std::string_view text) override { enter_path(parse_path(text)); }

    Bytes load(const GuestFile& file) const override {
        Bytes bytes;
        for (const auto cluster : chain_from(entry_at(file.entry).cluster())) {
            const auto wanted =
                units_for(file.size - std::min(file.size, bytes.size()), sector_size);
            append_bytes(bytes, volume().read(layout_.start_of(cluster),
                                              std::min(wanted, layout_.per_cluster)));
        }
        if (bytes.size() < file.size) {
            throw Error("it is shorter than the directory says");
        }
        bytes.resize(file.size);
        return bytes;
    }

    void erase(const GuestFile& file) override {
        auto table = read_table();
        for (const auto cluster : chain_from(entry_at(file.entry).cluster())) {
            table.set_next(cluster, 0);
        }
        write_table(table);
        // The parts of its long name come just before it.
        auto place = file.entry;
        do {
            write_entry(place, std::array{erased});
            place -= entry_size;
        } while (place >= layout_.root_start() * sector_size &&
                 !starts_cluster(place + entry_size) && entry_at(place).is_long_name());
    }

    bool starts_cluster(std::size_t place) const {
        const auto data = layout_.data_start() * sector_size;
        return place >= data && (place - data) % layout_.cluster_size() == 0;
    }

    std::string spelling_of(std::string_view text) const override {
        Names parts;
        for (const auto& name : parse_path(text)) {
            parts.push_back(name.text('.'));
        }
        return join(parts, "\\");
    }

    void create(std::string_view text, ByteView bytes) override {
        const auto path = parse_path(text);
        const auto folder = enter_path(std::span{path}.first(path.size() - 1));
        if (entry_named(folder, path.back())) {
            throw Error("a folder has that name");
        }
        add_entry(folder, new_entry(path.back().stored(), Archive, store(bytes), bytes.size()));
    }

    Layout layout_;
};

}  // namespace

std::unique_ptr<FileSystem> files_on(Volume volume, const Layout& layout) {
    return std::make_unique<Files>(std::move(volume), layout);
}

}  // namespace bp::fat

std::unique_ptr<bp::FileSystem> bp::open_fat_floppy(const SharedDisk& disk) {
    const auto layout = fat::Layout::of(disk->read({0, 0, 1}, fat::sector_size),
                                        disk->read({0, 0, 2}, fat::sector_size));
    if (!layout) {
        return nullptr;
    }
    const auto numbers = SectorOrder::numbered(static_cast<int>(layout->per_track), 1);
    return fat::files_on({disk, {fat::sector_size, numbers, static_cast<int>(layout->sides)}},
                         *layout);
}

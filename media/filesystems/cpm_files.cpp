#include "media/filesystems/cpm_files.hpp"

#include "media/byte_reader.hpp"
#include "media/filesystems/name_signs.hpp"
#include "media/filesystems/short_name.hpp"

#include <algorithm>
#include <utility>

namespace bp::cpm {
namespace {

constexpr std::size_t extents_per_module = 32;
/// CP/M 3's limit. That of 2.2 is a quarter of it, which none of its drives can exceed.
constexpr std::size_t modules_per_file = 64;

constexpr std::uint8_t last_user = 15;
/// CP/M 2.2 lets a program make files for users up to this, out of reach of its commands.
constexpr std::uint8_t last_hidden_user = 31;
/// CP/M 3 has passwords, a label and time stamps in entries up to this.
constexpr std::uint8_t last_entry_kind = 0x21;
constexpr std::uint8_t unused = 0xE5;
constexpr std::uint8_t end_of_text = 0x1A;
constexpr std::uint8_t attribute_bit = 0x80;

using Blocks = std::vector<std::size_t>;

/// One piece of a file.
class Entry {
public:
    enum Field : std::uint8_t {
        User = 0,
        Name = 1,
        System = 10,
        Extent = 12,
        Module = 14,
        Records = 15,
        Pointers = 16
    };

    Entry(const Parameters& parameters, ByteView directory, std::size_t index)
        : parameters_(&parameters), bytes_(directory.subspan(index * entry_size, entry_size)) {}

    std::uint8_t user() const { return bytes_[User]; }
    bool is_file() const { return user() <= last_user; }
    /// A CP/M 3 password looks the same, and at worst keeps a few free blocks from being used.
    bool may_own_blocks() const { return user() <= last_hidden_user; }
    bool is_system() const { return (bytes_[System] & attribute_bit) != 0; }
    ShortName name() const {
        std::array<std::uint8_t, ShortName::size> name{};
        std::ranges::transform(bytes_.subspan(Name, ShortName::size), name.begin(),
                               [](auto letter) { return low_byte(letter & ~attribute_bit); });
        return ShortName{name};
    }
    std::pair<std::uint8_t, ShortName> file() const { return {user(), name()}; }

    /// With 0 for a hole.
    Blocks blocks() const {
        Blocks blocks;
        for (std::size_t at = Pointers; at < entry_size; at += parameters_->pointer_size()) {
            blocks.push_back(parameters_->pointer_size() == 1 ? bytes_[at] : word_at(bytes_, at));
        }
        return blocks;
    }
    /// Where its bytes lie in the file.
    std::size_t start() const { return (last_extent() - earlier_extents()) * extent_size; }
    std::size_t length() const {
        return earlier_extents() * extent_size + bytes_[Records] * record_size;
    }
    std::size_t blocks_needed() const { return units_for(length(), parameters_->block_size); }

    bool makes_sense() const {
        if (!is_file()) {
            return user() == unused || user() <= last_entry_kind;
        }
        const auto pointers = blocks();
        const auto held = std::span{pointers}.first(
            std::min(pointers.size(), parameters_->bytes_per_entry() / parameters_->block_size));
        const auto is_hole = [](std::size_t block) { return block == 0; };
        const auto in_range = [&](std::size_t block) {
            return block == 0 ||
                   (block >= parameters_->reserved_blocks && block < parameters_->blocks);
        };
        return bytes_[Records] * record_size <= extent_size && blocks_needed() <= held.size() &&
               std::ranges::all_of(held, in_range) &&
               std::ranges::all_of(std::span{pointers}.subspan(held.size()), is_hole) &&
               std::ranges::count(name().stored(), 0) == 0;
    }

private:
    std::size_t last_extent() const {
        return bytes_[Module] % modules_per_file * extents_per_module +
               bytes_[Extent] % extents_per_module;
    }
    std::size_t earlier_extents() const { return last_extent() % parameters_->extents_per_entry; }

    const Parameters* parameters_;
    ByteView bytes_;
};

Bytes read_directory(const Volume& volume, const Parameters& parameters) {
    return volume.read_bytes(0, parameters.entries * entry_size);
}

std::string full_name(std::uint8_t user, const ShortName& name) {
    return (user == 0 ? "" : fmt::format("{}:", user)) + name.text('.');
}

std::pair<std::uint8_t, ShortName> parse_name(std::string_view text) {
    std::optional<std::int64_t> user = 0;
    if (const auto colon = text.find(':'); colon != std::string_view::npos) {
        user = parse_number(text.substr(0, colon));
        text.remove_prefix(colon + 1);
    }
    const auto name = ShortName::parse(text, cpm_name_signs);
    if (!name || !user || *user < 0 || *user > last_user) {
        throw Error("a CP/M name has up to 8 letters or digits, a dot and 3 more");
    }
    return {low_byte(*user), *name};
}

class Files final : public FileSystem {
public:
    Files(Volume volume, Finding finding)
        : FileSystem(std::move(volume)),
          finding_(std::move(finding)),
          parameters_(finding_.parameters) {}

    Kind kind() const override { return Kind::Cpm; }
    std::string_view name() const override { return "CP/M"; }
    Names layouts() const override { return finding_.layouts; }
    TextStyle text_style() const override { return {"\r\n", true}; }

private:
    Bytes directory() const { return read_directory(volume(), parameters_); }
    /// Calls `action(entry, index)` for each entry of a file.
    template <typename Action>
    void for_each_piece(ByteView directory, Action action) const {
        for (std::size_t index = 0; index < parameters_.entries; ++index) {
            if (const Entry entry{parameters_, directory, index};
                entry.is_file() && entry.makes_sense()) {
                action(entry, index);
            }
        }
    }

    Blocks free_blocks(ByteView directory) const {
        Bytes used(parameters_.blocks);
        for (std::size_t index = 0; index < parameters_.entries; ++index) {
            const Entry entry{parameters_, directory, index};
            for (const auto block : entry.may_own_blocks() ? entry.blocks() : Blocks{}) {
                if (block < used.size()) {
                    used[block] = 1;
                }
            }
        }
        Blocks blocks;
        for (auto block = finding_.first_usable_block; block < parameters_.blocks; ++block) {
            if (used[block] == 0) {
                blocks.push_back(block);
            }
        }
        return blocks;
    }

    std::size_t count_free() const override {
        return free_blocks(directory()).size() * parameters_.block_size;
    }

    std::string spelling_of(std::string_view text) const override {
        const auto [user, name] = parse_name(text);
        return full_name(user, name);
    }

    std::vector<GuestFile> list() const override {
        std::vector<GuestFile> files;
        std::map<std::pair<std::uint8_t, ShortName>, std::size_t> places;
        for_each_piece(directory(), [&](const Entry& entry, std::size_t index) {
            const auto [place, is_new] = places.emplace(entry.file(), files.size());
            if (is_new) {
                const auto folder = entry.user() == 0 ? "" : fmt::format("user{}/", entry.user());
                files.push_back({full_name(entry.user(), entry.name()),
                                 folder + entry.name().host_text(), 0, entry.is_system(), index});
            }
            auto& size = files[place->second].size;
            size = std::max(size, entry.start() + entry.length());
        });
        return files;
    }

    Bytes load(const GuestFile& file) const override {
        const auto entries = directory();
        const auto wanted = Entry{parameters_, entries, file.entry}.file();
        const auto block_size = parameters_.block_size;
        // A file that was written at random may have holes.
        Bytes bytes(file.size);
        for_each_piece(entries, [&](const Entry& entry, std::size_t /*index*/) {
            const auto blocks = entry.file() == wanted ? entry.blocks() : Blocks{};
            for (std::size_t at = 0; !blocks.empty() && at < entry.length(); at += block_size) {
                if (const auto block = blocks[at / block_size]; block != 0) {
                    std::ranges::copy(
                        volume().read_bytes(block * block_size,
                                            std::min(block_size, entry.length() - at)),
                        &bytes.at(entry.start() + at));
                }
            }
        });
        return bytes;
    }

    Bytes directory_to_change() const {
        if (weigh_directory(volume(), parameters_).nonsense > 0) {
            throw Error("the directory is damaged, so it is not known which blocks are free");
        }
        return directory();
    }

    void erase(const GuestFile& file) override {
        const auto before = directory_to_change();
        const auto wanted = Entry{parameters_, before, file.entry}.file();
        auto entries = before;
        for_each_piece(before, [&](const Entry& entry, std::size_t index) {
            if (entry.file() == wanted) {
                entries[index * entry_size] = unused;
            }
        });
        volume().write_bytes(0, entries);
    }

    std::span<std::uint8_t> claim_entry(Bytes& directory) const {
        for (std::size_t at = 0; at < finding_.usable_entries * entry_size; at += entry_size) {
            if (directory[at] == unused) {
                const auto entry = std::span{directory}.subspan(at, entry_size);
                std::ranges::fill(entry, 0);
                return entry;
            }
        }
        throw Error("the directory is full");
    }

    void create(std::string_view text, ByteView bytes) override {
        const auto [user, name] = parse_name(text);
        const auto block_size = parameters_.block_size;
        auto entries = directory_to_change();
        const auto blocks = free_blocks(entries);
        if (bytes.size() > blocks.size() * block_size) {
            no_room(bytes.size());
        }
        auto next_block = blocks.begin();
        for (std::size_t start = 0; start == 0 || start < bytes.size();
             start += parameters_.bytes_per_entry()) {
            auto data = to_bytes(piece_of(bytes, start, parameters_.bytes_per_entry()));
            data.resize(units_for(data.size(), record_size) * record_size, end_of_text);
            const auto end = start + data.size();
            const auto last_extent = end == 0 ? 0 : (end - 1) / extent_size;

            const auto entry = claim_entry(entries);
            entry[Entry::User] = user;
            std::ranges::copy(name.stored(), &entry[Entry::Name]);
            entry[Entry::Extent] = low_byte(last_extent % extents_per_module);
            entry[Entry::Module] = low_byte(last_extent / extents_per_module);
            entry[Entry::Records] = low_byte((end - last_extent * extent_size) / record_size);
            for (std::size_t index = 0; index * block_size < data.size(); ++index) {
                if (parameters_.pointer_size() == 1) {
                    entry[Entry::Pointers + index] = low_byte(*next_block);
                } else {
                    put_word(entry, Entry::Pointers + 2 * index, *next_block);
                }
                volume().write_bytes(*next_block++ * block_size,
                                     piece_of(data, index * block_size, block_size));
            }
        }
        volume().write_bytes(0, entries);
    }

    Finding finding_;
    Parameters parameters_;
};

}  // namespace

Evidence weigh_directory(const Volume& volume, const Parameters& parameters) {
    const auto directory = read_directory(volume, parameters);
    Evidence evidence;
    Bytes owned(parameters.blocks);
    for (std::size_t index = 0; index < parameters.entries; ++index) {
        const Entry entry{parameters, directory, index};
        if (!entry.makes_sense()) {
            ++evidence.nonsense;
        } else if (entry.is_file()) {
            std::size_t own_blocks = 0;
            std::size_t end = 0;
            const auto blocks = entry.blocks();
            for (std::size_t at = 0; at < blocks.size(); ++at) {
                if (blocks[at] != 0) {
                    own_blocks += std::exchange(owned[blocks[at]], 1) == 0 ? 1U : 0U;
                    end = at + 1;
                }
            }
            // Holes are no oddity, but the last record always has a block.
            const auto pointers =
                blocks.size() - static_cast<std::size_t>(std::ranges::count(blocks, 0));
            ++(end == entry.blocks_needed() && own_blocks == pointers ? evidence.exact
                                                                      : evidence.odd);
        }
    }
    return evidence;
}

std::unique_ptr<FileSystem> files_on(Volume volume, Finding finding) {
    return std::make_unique<Files>(std::move(volume), std::move(finding));
}

}  // namespace bp::cpm

#include "media/filesystems/starter_files.hpp"

#include "media/basic/statements.hpp"
#include "media/basic/tokenised_file.hpp"
#include "media/byte_reader.hpp"
#include "media/filesystems/short_name.hpp"
#include "media/starter/volume.hpp"

#include <algorithm>

namespace bp::starter {
namespace {

constexpr std::size_t record_size = 16;
enum RecordField : std::uint8_t { FirstBlock = 12, Length = 14 };
constexpr std::size_t closing_link_size = 2;

/// Nothing unless the bytes are a program as it lies in memory, and end with its closing link.
std::optional<Level2File> lines_in_memory(ByteView bytes) {
    const auto lines = read_level2_lines(bytes, {});
    const bool whole = lines.fault.empty() && lines.size + closing_link_size == bytes.size();
    return whole ? std::optional{lines} : std::nullopt;
}

/// What a file holds of a listing or a tokenised program from the host.
Bytes program_from(std::string_view name, ByteView bytes) {
    if (bytes.size() <= longest_program && lines_in_memory(bytes)) {
        return to_bytes(bytes);
    }
    if (!looks_like_basic(bytes)) {
        throw Error("it is no BASIC program, and this disk holds nothing else");
    }
    // One in a dialect that we lack is stored all the same, for the user to mend.
    const auto reading = read_basic_for(
        bytes, name, dialect_of(bytes).is_ours() ? BasicChoice::ByContent : BasicChoice::Level2);
    auto image = link_basic(reading.program, program_address, longest_program, name);
    if (reading.microsoft) {
        image[image.size() - closing_link_size] =
            low_byte(reading.tokenised_by_mbasic ? DialectMark::Mbasic : DialectMark::Microsoft);
    }
    return image;
}

class Files final : public FileSystem {
public:
    Files(Volume volume, std::size_t blocks) : FileSystem(std::move(volume)), blocks_(blocks) {}

    Kind kind() const override { return Kind::Starter; }
    std::string_view name() const override { return signature; }
    TextStyle text_style() const override { return {"\n"}; }

private:
    struct Gap {
        std::size_t first;
        std::size_t count;
    };

    Bytes read_directory() const { return volume().read_bytes(0, directory_blocks * block_size); }

    std::vector<Gap> gaps() const {
        const auto directory = read_directory();
        std::multimap<std::size_t, std::size_t> used{{blocks_, blocks_}};
        for (const auto& file : list()) {
            const std::size_t first = word_at(directory, file.entry + FirstBlock);
            used.emplace(std::min(first, blocks_), first + units_for(file.size, block_size));
        }
        std::vector<Gap> gaps;
        auto next = directory_blocks;
        for (const auto& [first, end] : used) {
            if (first > next) {
                gaps.push_back({next, first - next});
            }
            next = std::max(next, end);
        }
        return gaps;
    }

    std::size_t count_free() const override {
        std::size_t count = 0;
        for (const auto& gap : gaps()) {
            count += gap.count;
        }
        return count * block_size;
    }

    std::vector<GuestFile> list() const override {
        const auto directory = read_directory();
        std::vector<GuestFile> files;
        for (auto at = record_size; at < directory.size(); at += record_size) {
            const auto stored = as_text(piece_of(directory, at, name_size));
            if (stored.front() != 0) {
                const auto name = printable_ascii(stored.substr(0, stored.find('\0')));
                files.push_back(
                    {name, safe_host_name(name), word_at(directory, at + Length), false, at});
            }
        }
        return files;
    }

    Bytes load(const GuestFile& file) const override {
        const std::size_t first = word_at(read_directory(), file.entry + FirstBlock);
        if (first < directory_blocks || first + units_for(file.size, block_size) > blocks_) {
            throw Error("its directory entry is damaged");
        }
        return volume().read_bytes(first * block_size, file.size);
    }

    std::optional<Bytes> host_text_of(ByteView bytes) const override {
        const auto lines = lines_in_memory(bytes);
        if (!lines) {
            return std::nullopt;
        }
        std::string text;
        for (const auto& [number, tokens] : lines->program) {
            text += fmt::format("{} {}\n", number, lines->list(tokens));
        }
        return to_bytes(as_bytes(text));
    }

    void erase(const GuestFile& file) override {
        volume().write_bytes(file.entry, Bytes(record_size));
    }

    std::string spelling_of(std::string_view text) const override {
        if (text.empty() || text.size() > name_size || printable_ascii(text) != text) {
            throw Error("a program's name has 1 to {} ASCII characters", name_size);
        }
        std::string name{text};
        std::ranges::transform(name, name.begin(), basic_capital);
        return name;
    }

    void create(std::string_view text, ByteView bytes) override {
        const auto name = spelling_of(text);
        const auto program = program_from(name, bytes);
        const auto directory = read_directory();
        auto at = record_size;
        while (at < directory.size() && directory[at] != 0) {
            at += record_size;
        }
        if (at == directory.size()) {
            throw Error("the directory is full");
        }
        const auto free = gaps();
        const auto gap = std::ranges::find_if(
            free, [&](const Gap& each) { return each.count * block_size >= program.size(); });
        if (gap == free.end()) {
            throw Error("it has {} bytes, and the disk has no gap that large", program.size());
        }
        volume().write_bytes(gap->first * block_size, program);

        auto record = to_bytes(as_bytes(name));
        record.resize(record_size);
        put_word(record, FirstBlock, gap->first);
        put_word(record, Length, program.size());
        volume().write_bytes(at, record);
    }

    std::size_t blocks_;
};

/// After the system area of each machine's disk.
std::optional<SectorOrder> order_on(SectorDisk::Form form) {
    using enum SectorDisk::Form;
    switch (form) {
        case HardSectored:
            return SectorOrder{
                .sector_size = 128, .numbers = SectorOrder::numbered(32, 0, 2), .skipped = 6 * 32};
        case HardDisk:
            return SectorOrder{.sector_size = 512,
                               .numbers = SectorOrder::numbered(17, 1),
                               .sides = 6,
                               .skipped = 6 * 17};
        case Mini:
            return SectorOrder{.sector_size = 512,
                               .numbers = SectorOrder::numbered(9, 1, 2),
                               .sides = 2,
                               .skipped = 1};
        default: return std::nullopt;
    }
}

}  // namespace
}  // namespace bp::starter

std::unique_ptr<bp::FileSystem> bp::open_starter(const SharedDisk& disk) {
    auto order = starter::order_on(disk->shape().form);
    if (!order) {
        return nullptr;
    }
    Volume volume{disk, std::move(*order)};
    const auto header = volume.read_bytes(0, starter::record_size);
    if (!as_text(header).starts_with(starter::signature)) {
        return nullptr;
    }
    return std::make_unique<starter::Files>(std::move(volume),
                                            word_at(header, starter::signature.size()));
}

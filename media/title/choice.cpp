#include "media/title/choice.hpp"

#include "media/byte_reader.hpp"
#include "media/program/trs80.hpp"
#include "media/title/batch.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <functional>
#include <map>

namespace bp {
namespace {

using Commands = std::vector<const ArchiveEntry*>;

bool is_command(const ArchiveEntry& file) {
    if (!is_named_as_command(file.name) || (file.bytes.empty() && file.fault.empty())) {
        return false;
    }
    // Windows has scripts that are called .cmd.
    return extension_part(file.name) != "cmd" || !file.fault.empty() ||
           trs80::starts_as_cmd(file.bytes);
}

bool is_batch(const ArchiveEntry& file) {
    return extension_part(file.name) == "bat";
}

/// Its header points to a second one, for Windows or OS/2.
bool is_for_windows(const ArchiveEntry& file) {
    constexpr std::size_t pointer_at = 0x3C;
    if (file.bytes.size() < pointer_at + 4 || !as_text(file.bytes).starts_with("MZ")) {
        return false;
    }
    const auto mark = as_text(piece_of(file.bytes, dword_at(file.bytes, pointer_at), 2));
    return mark == "PE" || mark == "NE";
}

/// It installs, sets up or explains a program, or is a system's own.
bool is_named_as_helper(const ArchiveEntry& file) {
    static const auto within = split("install setup config unins readme", " ");
    static const auto starts =
        split("inst setsnd setsound read help manual order regist catalog", " ");
    static const auto whole = split("command ibmbio ibmdos mouse patch update", " ");
    const auto stem = stem_part(file.name);
    return std::ranges::any_of(within, [&](auto& word) { return stem.find(word) != stem.npos; }) ||
           std::ranges::any_of(starts, [&](auto& word) { return stem.starts_with(word); }) ||
           std::ranges::count(whole, stem) > 0;
}

bool is_named_as_start(const ArchiveEntry& file) {
    static const auto words = split("autoexec start go run runme play game main menu", " ");
    return std::ranges::count(words, stem_part(file.name)) > 0;
}

/// Games came in a version for each display, told apart by the end of the name.
bool is_named_for(const ArchiveEntry& file, std::string_view displays) {
    return std::ranges::any_of(split(displays, " "), [&](const std::string& display) {
        return stem_part(file.name).ends_with(display);
    });
}

/// Runs of letters and runs of digits, in small letters.
Names words_in_name(std::string_view name) {
    const auto class_of = [](char letter) {
        return letter >= 'a' && letter <= 'z' ? 1 : letter >= '0' && letter <= '9' ? 2 : 0;
    };
    Names words;
    int before = 0;
    for (const char letter : lower_case(name)) {
        const int now = class_of(letter);
        if (now != 0 && now != before) {
            words.emplace_back();
        }
        if (now != 0) {
            words.back() += letter;
        }
        before = now;
    }
    return words;
}

/// "sc2" of "SuperCalc2", and "mb" of "moon-base".
std::string initials_of(std::string_view name) {
    std::string parted;
    for (const char letter : name) {
        const bool new_word = letter >= 'A' && letter <= 'Z' && !parted.empty() &&
                              parted.back() >= 'a' && parted.back() <= 'z';
        parted += new_word ? std::string{' ', letter} : std::string{letter};
    }
    std::string initials;
    for (const auto& word : words_in_name(parted)) {
        initials += word.front();
    }
    return initials;
}

/// How surely a file is called after a folder or an archive; 0 if it is not.
int likeness_of_names(const std::string& file, const std::string& container) {
    constexpr std::size_t shortest_part = 3;
    constexpr std::size_t shortest_start = 4;
    const auto words = words_in_name(container);
    const auto whole = join(words, "");
    const auto stem = join(words_in_name(stem_part(file)), "");
    if (stem.empty() || whole.empty()) {
        return 0;
    }
    const auto shared = std::ranges::mismatch(stem, whole).in1 - stem.begin();
    const std::array tests{
        stem.size() >= shortest_start && shared >= std::ptrdiff_t{shortest_start},
        stem.size() > 1 && initials_of(container).starts_with(stem),
        std::ranges::count(words, stem) > 0 ||
            (stem.size() >= shortest_part && whole.find(stem) != std::string::npos),
        stem == join(words_in_name(stem_part(container)), "") || stem == whole,
        lower_case(container).find(lower_case(leaf_part(file))) != std::string::npos};
    return static_cast<int>(tests.rend() - std::find(tests.rbegin(), tests.rend(), true));
}

class ProgramChooser {
public:
    explicit ProgramChooser(const Title& title) : title_(title) {
        for (const auto& file : title.files) {
            if (is_command(file)) {
                all_.push_back(&file);
            }
        }
        std::error_code ignored;
        container_ = std::filesystem::weakly_canonical(title.origin, ignored).filename();
    }

    std::optional<ProgramChoice> choose() {
        if (all_.empty()) {
            return std::nullopt;
        }
        left_ = all_;
        prefer("the others are for Windows", [](auto& file) { return !is_for_windows(file); });
        prefer("the others install, set up or explain it",
               [](auto& file) { return !is_named_as_helper(file); });
        prefer("the batch files beside it do not work here",
               [&](auto& file) { return !is_batch(file) || !started_by(file).empty(); });
        const auto worth_asking = left_;
        prefer("it is the version for Tandy graphics", [&](auto& file) {
            return is_named_for(file, "tandy tdy tga t1k t1000") && is_whole_program(file);
        });
        if (std::ranges::any_of(left_, [](auto* file) { return is_named_for(*file, "cga"); })) {
            prefer("the others are for displays that we lack",
                   [](auto& file) { return !is_named_for(file, "ega vga mcga herc hgc"); });
        }
        prefer("it has the name of its folder or archive",
               [&](auto& file) { return likeness_of(file); });
        prefer("the others are in folders below it",
               [](auto& file) { return -std::ranges::count(file.name, '/'); });
        prefer("it starts the others", [&](auto& file) { return !is_started_by_another(file); });
        prefer("its name says that it starts the rest", is_named_as_start);
        prefer("it is the only batch file", is_batch);
        prefer("it is by far the largest", [&](auto& file) { return dwarfs_others(file); });
        if (left_.size() > 1) {
            refuse(worth_asking);
        }
        prefer_its_batch(worth_asking);
        return {{left_.front()->name, why_, all_.size() > 1}};
    }

private:
    /// Keeps those with the highest score.
    void prefer(const char* why, const std::function<std::ptrdiff_t(const ArchiveEntry&)>& score) {
        if (left_.size() == 1) {
            return;
        }
        std::map<std::ptrdiff_t, Commands> by_score;
        for (const auto* file : left_) {
            by_score[score(*file)].push_back(file);
        }
        left_ = by_score.rbegin()->second;
        why_ = why;
    }

    /// A program may need the drivers or the introduction that a batch file runs before it.
    void prefer_its_batch(const Commands& candidates) {
        Commands batches;
        for (const auto* file : candidates) {
            if (const auto started = started_by(*file);
                started.size() > 1 && started.back() == left_.front()) {
                batches.push_back(file);
            }
        }
        if (batches.size() == 1) {
            why_ = fmt::format("it starts {}, after what that needs", left_.front()->name);
            left_ = batches;
        }
    }

    int likeness_of(const ArchiveEntry& file) const {
        const auto folders = split(folder_part(file.name), "/");
        // A name such as TOOLS/TOOLS.EXE says little where there are programs above it.
        const bool at_top = std::ranges::none_of(left_, [&](const ArchiveEntry* other) {
            return std::ranges::count(other->name, '/') < std::ssize(folders);
        });
        return std::max(
            likeness_of_names(file.name, container_),
            at_top && !folders.empty() ? likeness_of_names(file.name, folders.back()) : 0);
    }

    /// The title's programs that a batch file runs. None if it needs others that are missing.
    Commands started_by(const ArchiveEntry& batch) const {
        Commands started;
        std::size_t missing = 0;
        for (const auto& path : is_batch(batch) ? programs_in_batch(batch.bytes) : Names{}) {
            const auto found = std::ranges::find_if(all_, [&](const ArchiveEntry* file) {
                const auto name = '/' + lower_case(file->name);
                const auto wanted = path.starts_with('/') ? path : '/' + path;
                return file != &batch && (name.ends_with(wanted) ||
                                          name.substr(0, name.rfind('.')).ends_with(wanted));
            });
            if (found == all_.end()) {
                ++missing;
            } else if (std::ranges::count(started, *found) == 0) {
                started.push_back(*found);
            }
        }
        return missing > started.size() ? Commands{} : started;
    }

    bool is_started_by_another(const ArchiveEntry& file) {
        if (starts_.empty()) {
            for (const auto* each : left_) {
                starts_[each] = is_batch(*each) ? started_by(*each) : named_by(*each);
            }
        }
        const auto starts = [&](const ArchiveEntry* one, const ArchiveEntry* other) {
            return std::ranges::count(starts_[one], other) > 0;
        };
        return std::ranges::any_of(left_, [&](const ArchiveEntry* other) {
            return starts(other, &file) && !starts(&file, other);
        });
    }

    Commands named_by(const ArchiveEntry& program) const {
        constexpr std::size_t most_compared = 64;
        Commands named;
        if (left_.size() <= most_compared) {
            const Mentions mentions{program};
            std::ranges::copy_if(left_, std::back_inserter(named), [&](const ArchiveEntry* other) {
                return other != &program && mentions.names(other->name);
            });
        }
        return named;
    }

    /// And not a driver or a patch for another.
    bool is_whole_program(const ArchiveEntry& file) const {
        return std::ranges::all_of(left_, [&](const ArchiveEntry* other) {
            return 2 * file.bytes.size() >= other->bytes.size();
        });
    }

    bool dwarfs_others(const ArchiveEntry& file) const {
        constexpr std::size_t smallest_main_program = 16 * 1024;
        constexpr std::size_t factor = 4;
        return file.bytes.size() >= smallest_main_program &&
               std::ranges::all_of(left_, [&](const ArchiveEntry* other) {
                   return other == &file || factor * other->bytes.size() <= file.bytes.size();
               });
    }

    /// The likeliest come first.
    [[noreturn]] void refuse(Commands candidates) const {
        constexpr std::size_t most_shown = 40;
        std::ranges::stable_partition(candidates, [&](const ArchiveEntry* file) {
            return std::ranges::count(left_, file) > 0;
        });
        Names names;
        Names paths;
        for (const auto* file : candidates) {
            names.push_back(file->name);
            paths.push_back(std::filesystem::path{title_.origin} / file->name);
        }
        throw Error("{} holds several programs: {}.", title_.origin,
                    shortened_list(names, most_shown))
            .with(Remedy::Kind::ChooseFile, paths);
    }

    const Title& title_;
    std::string container_;
    Commands all_;
    Commands left_;
    std::map<const ArchiveEntry*, Commands> starts_;
    std::string why_ = "it is the only program";
};

}  // namespace

std::optional<ProgramChoice> choose_program(const Title& title) {
    return ProgramChooser{title}.choose();
}

}  // namespace bp

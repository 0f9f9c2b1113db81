#include "runtime/options/words.hpp"

#include "core/platform/home.hpp"
#include "core/synonyms.hpp"
#include "core/values.hpp"
#include "runtime/commands/commands.hpp"

#include <filesystem>
#include <map>

namespace bp {
namespace {

/// Other programs' words for our commands and options.
constexpr auto command_line_synonyms = std::to_array<Synonym>({{"list", "ls"},
                                                               {"dir", "ls"},
                                                               {"ls", "list"},
                                                               {"machines", "list"},
                                                               {"remove", "rm"},
                                                               {"delete", "rm"},
                                                               {"del", "rm"},
                                                               {"create", "new"},
                                                               {"make", "new"},
                                                               {"format", "new"},
                                                               {"extract", "get"},
                                                               {"cat", "get"},
                                                               {"add", "put"},
                                                               {"add", "install"},
                                                               {"start", "run"},
                                                               {"boot", "run"},
                                                               {"open", "run"},
                                                               {"diff", "compare"},
                                                               {"--floppy", "--disk"},
                                                               {"--drive", "--disk"},
                                                               {"--hd", "--hard-disk"},
                                                               {"--hdd", "--hard-disk"},
                                                               {"--cassette", "--tape"},
                                                               {"--read-only", "--scratch"},
                                                               {"--readonly", "--scratch"},
                                                               {"--exec", "-e"},
                                                               {"-v", "--version"}});

/// "backplane image ls".
std::string usage_name(const CLI::App& command) {
    const auto* parent = command.get_parent();
    return (parent != nullptr ? usage_name(*parent) + " " : "") + command.get_name();
}

bool looks_like_option(std::string_view word) {
    const bool negative_number = word.size() > 1 && word[1] >= '0' && word[1] <= '9';
    return word.size() > 1 && word.front() == '-' && !negative_number;
}

/// What word processors and web pages make of two hyphens.
bool starts_with_long_dash(std::string_view word) {
    return word.starts_with("—") || word.starts_with("–");
}

std::string option_spelling(std::string_view word) {
    std::string name{word.substr(0, word.find('='))};
    std::ranges::replace(name, '_', '-');
    return name;
}

/// A shell expands ~ only at the start of a word that is not quoted, and so not in 0=~/FILE.
std::string with_homes(std::string word) {
    for (std::size_t at = 0; (at = word.find('~', at)) != std::string::npos; ++at) {
        std::error_code ignored;
        if ((at == 0 || word[at - 1] == '=') && word.find('/', at) != std::string::npos &&
            !std::filesystem::exists(word.substr(at), ignored)) {
            word = word.substr(0, at) + expand_home(word.substr(at));
        }
    }
    return word;
}

/// Follows the words from command to subcommand, and writes them as CLI11 wants them.
class WordReader {
public:
    WordReader(const CLI::App& app, const Names& words)
        : command_(&app), unread_(words.rbegin(), words.rend()) {}

    Names read() {
        while (!unread_.empty()) {
            const auto word = take();
            if (word == "--" && !only_operands_) {
                only_operands_ = true;
                read_.push_back(word);
            } else if (!only_operands_ && looks_like_option(word)) {
                read_option(word);
            } else if (const auto* inner = command_named(*command_, word)) {
                command_ = inner;
                operands_ = 0;
                read_.push_back(inner->get_name());
            } else {
                read_operand(word);
            }
        }
        check_nothing_is_missing();
        return read_;
    }

    Error mistake(const std::string& message) const {
        return Error{"{} See: {} --help", message, usage_name(*command_)};
    }

private:
    std::string take() {
        auto word = std::move(unread_.back());
        unread_.pop_back();
        return word;
    }

    void read_option(const std::string& word) {
        const auto* option = option_named(*command_, word);
        if (option == nullptr) {
            throw mistake(about_unknown_option(word));
        }
        const auto name = option->get_name();
        const auto attached = word.starts_with("--") ? word.find('=') : word.size() > 2 ? 1 : 0;
        const bool has_attached = attached != 0 && attached != std::string::npos;
        if (option->get_items_expected_max() == 0) {
            wants_help_ = wants_help_ || option == command_->get_help_ptr();
            read_.push_back(name + (has_attached ? word.substr(attached) : ""));
            return;
        }
        if (!has_attached && (unread_.empty() || names_an_option(unread_.back()))) {
            throw mistake(fmt::format("{} needs a value: {} {}.", name, name, form_of(*option)));
        }
        const auto value = has_attached ? word.substr(attached + 1) : take();
        const bool takes_one =
            option->get_items_expected_max() == 1 && !option->get_trigger_on_parse();
        if (const auto [first, is_new] = values_.try_emplace(name, value); takes_one && !is_new) {
            throw mistake(fmt::format(R"({} is given twice, as "{}" and as "{}". Give it once.)",
                                      name, first->second, value));
        }
        if (takes_one && value.empty()) {
            print_notice(fmt::format("{} is ignored, because its value is empty.", name));
        }
        read_.push_back(name);
        read_.push_back(option->get_type_name() == step_type_name ? value : with_homes(value));
    }

    bool names_an_option(const std::string& word) const {
        return looks_like_option(word) && (word.starts_with("--") || word.size() == 2) &&
               option_named(*command_, word) != nullptr;
    }

    static std::string form_of(const CLI::Option& option) {
        return option.get_type_name() == "TEXT" ? "VALUE" : option.get_type_name();
    }

    /// The commands at or below `command` that have the option.
    static Names commands_with(const CLI::App& command, const std::string& word) {
        Names names;
        if (option_named(command, word) != nullptr) {
            names.push_back(usage_name(command));
        }
        for (const auto* inner : shown_commands(command)) {
            std::ranges::move(commands_with(*inner, word), std::back_inserter(names));
        }
        return names;
    }

    std::string about_unknown_option(const std::string& word) const {
        const auto given = option_spelling(word);
        const auto stem = lower_case(given.substr(
            std::min(given.size(), starts_with_long_dash(given) ? std::string_view{"—"}.size()
                                                                : given.find_first_not_of('-'))));
        const auto opening = fmt::format("{} has no option {}.", usage_name(*command_), given);
        Names names;
        Names stems;
        for (const auto* option : command_->get_options()) {
            if (!option->get_positional()) {
                names.push_back(option->get_name());
                stems.push_back(names.back().substr(names.back().find_first_not_of('-')));
            }
        }
        const auto meaning = [&](const std::string& meant) {
            return fmt::format("{} {}", opening, trim(did_you_mean(meant)));
        };
        if (const auto meant = synonym_among(command_line_synonyms, given, names)) {
            return meaning(*meant);
        }
        const auto* root = command_;
        while (root->get_parent() != nullptr) {
            root = root->get_parent();
        }
        if (const auto owners = commands_with(*root, word); !owners.empty()) {
            return fmt::format("{} It goes after: {}.", opening, join(owners));
        }
        const auto close = likely_meaning(stem, stems);
        if (close != stem && option_named(*command_, "-e") != nullptr &&
            find_named(commands(), stem) != nullptr) {
            return fmt::format("{} That is a step. Did you mean -e '{} ...'?", opening, stem);
        }
        return close ? meaning((close->size() > 1 ? "--" : "-") + *close) : opening;
    }

    std::vector<const CLI::Option*> declared_operands() const {
        return command_->get_options([](auto* option) { return option->get_positional(); });
    }

    void read_operand(const std::string& word) {
        if (std::error_code ignored;
            starts_with_long_dash(word) && !std::filesystem::exists(word, ignored)) {
            throw mistake(about_unknown_option(word));
        }
        const auto declared = declared_operands();
        if (declared.empty() && !shown_commands(*command_).empty()) {
            const auto names = command_names();
            const auto other_word = synonym_among(command_line_synonyms, lower_case(word), names);
            throw Error("{} has no command \"{}\". {}", usage_name(*command_), word,
                        choose_from(names, other_word.value_or(word)));
        }
        const bool takes_many = !declared.empty() && declared.back()->get_allow_extra_args();
        if (++operands_ > declared.size() && !takes_many) {
            const auto* hint = option_named(*command_, "-e") != nullptr
                                   ? " A step, or a name with blanks, needs quotes."
                               : declared.empty() ? ""
                                                  : " A name with blanks needs quotes.";
            throw mistake(fmt::format("\"{}\" is one word too many.{}", word, hint));
        }
        read_.push_back(with_homes(word));
    }

    Names command_names() const {
        Names names;
        for (const auto* each : shown_commands(*command_)) {
            names.push_back(each->get_name());
        }
        return names;
    }

    void check_nothing_is_missing() const {
        if (wants_help_) {
            return;
        }
        if (command_->get_require_subcommand_min() > 0) {
            throw Error("{} needs a command. {}", usage_name(*command_),
                        choose_from(command_names()));
        }
        const auto declared = declared_operands();
        if (operands_ < declared.size() && declared[operands_]->get_required()) {
            throw mistake(fmt::format("{} needs its {}. {}.", usage_name(*command_),
                                      lower_case(declared[operands_]->get_name()),
                                      declared[operands_]->get_description()));
        }
    }

    const CLI::App* command_;
    /// The next is last.
    Names unread_;
    Names read_;
    std::map<std::string, std::string> values_;
    std::size_t operands_ = 0;
    bool only_operands_ = false;
    bool wants_help_ = false;
};

}  // namespace

const CLI::App* command_named(const CLI::App& app, std::string_view name) {
    const auto found = app.get_subcommands(
        [&](const CLI::App* each) { return each->check_name(lower_case(name)); });
    return found.empty() ? nullptr : found.front();
}

std::vector<const CLI::App*> shown_commands(const CLI::App& app) {
    return app.get_subcommands([](const CLI::App* each) { return !each->get_group().empty(); });
}

const CLI::Option* option_named(const CLI::App& command, std::string_view word) {
    if (!looks_like_option(word)) {
        return nullptr;
    }
    if (word.starts_with("--")) {
        return command.get_option_no_throw(option_spelling(word));
    }
    // A short option may have its value attached, but -help is --help with a dash missing.
    const auto* option = command.get_option_no_throw(std::string{word.substr(0, 2)});
    const bool fits =
        word.size() == 2 || (option != nullptr && option->get_items_expected_max() > 0 &&
                             command.get_option_no_throw("-" + option_spelling(word)) == nullptr);
    return fits ? option : nullptr;
}

bool parse_command_line(CLI::App& app, const Names& words) {
    WordReader reader{app, words};
    const auto read = reader.read();
    try {
        app.parse(Names{read.rbegin(), read.rend()});
    } catch (const CLI::Success& request) {
        app.exit(request);
        return false;
    } catch (const CLI::ParseError& error) {
        throw reader.mistake(fmt::format("{}.", error.what()));
    }
    return true;
}

}  // namespace bp

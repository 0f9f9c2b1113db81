// The statements that tell one BASIC from another.

#include "media/basic/evidence.hpp"

#include "media/basic/tokenise.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace bp {
namespace {

using BasicWords = std::initializer_list<std::string_view>;
constexpr auto nowhere = std::string_view::npos;

std::optional<int> whole_number(std::string_view text) {
    int value = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    return fault == std::errc{} && end == text.data() + text.size() ? std::optional{value}
                                                                    : std::nullopt;
}

std::string without_blanks(std::string_view text) {
    std::string rest{text};
    std::erase(rest, ' ');
    return rest;
}

/// The first of the words that the statement starts with. One that ends in a full stop must be all
/// of the statement.
std::string opening_word(const BasicStatement& statement, BasicWords words) {
    for (auto word : words) {
        if (word.front() != statement.code.front()) {
            continue;
        }
        const bool alone = word.ends_with('.');
        word.remove_suffix(alone ? 1 : 0);
        if (const auto rest = statement.after(without_blanks(word));
            rest && (!alone || rest->empty())) {
            return std::string{word.substr(0, word.find_first_of("(\""))};
        }
    }
    return {};
}

/// The first of the functions that it calls, unless that is an array of the program's own.
std::string called_word(const BasicStatement& statement, BasicWords names, const OwnNames& own) {
    for (const auto name : names) {
        const auto ends_so = [&](const std::string& each) { return each.ends_with(name); };
        if (statement.has(std::string{name} + '(') && std::ranges::none_of(own, ends_so)) {
            return std::string{name};
        }
    }
    return {};
}

std::string first_sign(std::initializer_list<std::string> signs) {
    const auto* found = std::ranges::find_if_not(signs, &std::string::empty);
    return found == signs.end() ? std::string{} : *found;
}

std::string sign_if(bool holds, std::string_view what) {
    return std::string{holds ? what : ""};
}

/// For each call of a function: the text before it, its argument and the text after it.
template <typename Test>
bool any_call(std::string_view code, std::string_view name, Test test) {
    for (auto at = code.find(name); at != nowhere; at = code.find(name, at + 1)) {
        const auto rest = code.substr(at + name.size());
        const auto length = rest.starts_with('(') ? bracketed_length(rest) : 0;
        if (length > 2 &&
            test(code.substr(0, at), rest.substr(1, length - 2), rest.substr(length))) {
            return true;
        }
    }
    return false;
}

bool reaches_screen_or_keyboard(const BasicStatement& statement) {
    const auto is_mapped = [](std::string_view address) {
        const auto number = whole_number(address.substr(0, address.find_first_of("+,")));
        return number >= 0x3800 && number < 0x4000;
    };
    const auto poked = statement.after("POKE");
    return (poked && is_mapped(*poked)) ||
           any_call(statement.code, "PEEK", [&](auto, auto at, auto) { return is_mapped(at); });
}

bool has_word(const BasicStatement& statement, std::string_view word, const OwnNames& own) {
    return statement.spaced.find(fmt::format(" {} ", word)) != nowhere && !own.contains(word);
}

/// RND with no argument, or with a negative one.
bool has_microsoft_random(std::string_view code) {
    for (auto at = code.find("RND"); at != nowhere; at = code.find("RND", at + 1)) {
        const auto rest = code.substr(at + 3);
        const bool stands_alone =
            at > 0 && !is_basic_letter(code[at - 1]) && rest.find_first_of("*)<>;+-") == 0;
        if (stands_alone || rest.starts_with("(-") ||
            code.substr(at - std::min(at, std::size_t{1})) == "=RND") {
            return true;
        }
    }
    return false;
}

/// A variable such as TOTAL, in which Level II would find a keyword.
std::string name_with_keyword(const BasicStatement& statement) {
    auto name = statement.target();
    const bool has_let = statement.spaced.starts_with("LET ");
    name.remove_prefix(has_let && name.size() > 3 ? 3 : 0);
    const auto typed = trim(std::string_view{statement.spaced}.substr(has_let ? 3 : 0));
    if (name.size() < 3 || !typed.starts_with(name)) {
        return {};
    }
    // Without blanks, these statements look like assignments too.
    for (const auto* word : {"IF", "FOR", "LET", "PRINT", "LPRINT", "ON", "DEF", "LSET", "RSET",
                             "MID$", "TIME$", "POKE", "WHILE"}) {
        if (name.starts_with(word)) {
            return {};
        }
    }
    return as_text(tokenise_basic(name).tokens) == name ? "" : fmt::format("the name {}", name);
}

/// TAB(n) and a text that lies in the middle of a Teletype's 72 columns or a terminal's 80.
bool is_centred_heading(std::string_view items) {
    constexpr std::size_t shortest_heading = 20;
    return any_call(items, "TAB", [](auto before, auto column, std::string_view text) {
        text.remove_prefix(text.starts_with(';') ? 1 : 0);
        const auto margin = whole_number(column).value_or(0);
        if (!before.empty() || margin < 5 || text.size() < shortest_heading + 2 ||
            text.find_first_not_of("\".") != nowhere) {
            return false;
        }
        const auto width = 2 * margin + static_cast<int>(text.size()) - 2;
        return std::abs(width - 72) <= 1 || std::abs(width - 80) <= 1;
    });
}

bool fills_string_array(const BasicStatement& statement) {
    const auto target = statement.target();
    const bool cut_into_array = target.ends_with('$') && !target.starts_with("IF") &&
                                statement.code[target.size()] == '(' && statement.has("=MID$(");
    return cut_into_array || (statement.after("INPUT") && statement.has("$("));
}

struct ForeignWords {
    std::string_view dialect;
    std::vector<std::string_view> words;
};

/// Statements that none of our dialects, nor GW-BASIC, has.
const std::vector<ForeignWords>& foreign_words() {
    static const std::vector<ForeignWords> table{
        {"Applesoft BASIC",
         {"HOME.", "VTAB", "HTAB", "HGR", "HPLOT", "HCOLOR", "INVERSE.", "NORMAL.", "FLASH.", "GR.",
          "TEXT.", "HLIN", "VLIN", "PR#", "ONERR GOTO"}},
        {"Commodore BASIC", {"POKE 5328", "POKE 36879", "POKE 59468", "CLR.", "GET#1,A$"}},
        {"the Color Computer's BASIC", {"PMODE", "PCLS", "PCLEAR", "PCOPY", "EXEC", "AUDIO O"}},
        {"Sinclair BASIC", {"BORDER", "PAPER", "BRIGHT", "UNPLOT", "RAND."}},
        {"Atari BASIC", {"GRAPHICS", "SETCOLOR", "DRAWTO", "POSITION"}},
        {"BBC BASIC", {"VDU", "DEF PROC", "ENDPROC.", "REPEAT.", "GCOL", "ENVELOPE"}},
        {"TI BASIC", {"CALL CLEAR.", "CALL HCHAR(", "CALL VCHAR(", "CALL CHAR(", "DISPLAY AT("}},
        {"QuickBASIC", {"END IF.", "END SUB.", "SELECT CASE", "DECLARE", "LOOP.", "DO."}},
        {"a minicomputer's BASIC", {"MAT READ", "MAT PRINT", "MAT INPUT", "FNEND."}},
    };
    return table;
}

/// Such as P. for PRINT.
std::string level1_abbreviation(std::string_view code) {
    for (const auto* word : {"P.", "G.", "GOS.", "IN.", "N.", "RET."}) {
        if (code.starts_with(word) && code.find('=') == nowhere) {
            return word;
        }
    }
    return {};
}

}  // namespace

OwnNames own_names(const std::vector<BasicStatement>& statements) {
    OwnNames names;
    for (const auto& statement : statements) {
        const auto target = statement.target();
        if (!target.empty() && !target.starts_with("IF") && !target.starts_with("PRINT")) {
            names.emplace(target);
        }
        for (const auto* word : {"DIM", "READ"}) {
            for (const auto array : arguments_of(statement.after(word).value_or(""), ",")) {
                names.emplace(array.substr(0, array.find('(')));
            }
        }
    }
    return names;
}

std::string trs80_sign(const BasicStatement& statement) {
    const auto corner = statement.after("SET").value_or(statement.after("RESET").value_or(""));
    const bool sets_block =
        corner.starts_with('(') && arguments_of(corner.substr(1), ",").size() == 2;
    return first_sign({sign_if(statement.code.starts_with("PRINT@"), "PRINT @"),
                       sign_if(sets_block, "SET or RESET"), opening_word(statement, {"RANDOM."}),
                       trs80_hardware_sign(statement)});
}

std::string trs80_hardware_sign(const BasicStatement& statement) {
    return first_sign(
        {opening_word(statement, {"CMD\"", "PRINT#-", "INPUT#-"}),
         sign_if(reaches_screen_or_keyboard(statement), "an address of the screen or keyboard")});
}

std::string screen_sign(const BasicStatement& statement) {
    return first_sign({opening_word(statement, {"CLS.", "CLEAR"}),
                       sign_if(statement.has("INKEY$"), "INKEY$"),
                       sign_if(statement.has("["), "[")});
}

std::string file_sign(const BasicStatement& statement) {
    return opening_word(statement, {"OPEN", "FIELD", "MERGE", "CHAIN", "RUN\"", "CMD\""});
}

std::string disk_language_sign(const BasicStatement& statement) {
    const auto& code = statement.code;
    return first_sign({sign_if(code.starts_with("DEFFN"), "DEF FN"),
                       sign_if(statement.target() == "MID$", "MID$ as a target"),
                       sign_if(statement.after("LINEINPUT") && !statement.has("#"), "LINE INPUT"),
                       called_word(statement, {"INSTR"}, {}), sign_if(statement.has("&H"), "&H"),
                       sign_if(statement.has("&O"), "&O")});
}

std::string disk_sign(const BasicStatement& statement) {
    return first_sign({file_sign(statement), disk_language_sign(statement),
                       sign_if(statement.code.starts_with("DEFUSR"), "DEFUSR"),
                       called_word(statement, {"MKI$", "MKS$", "MKD$", "CVI", "CVS", "CVD"}, {})});
}

std::string microsoft_statement(const BasicStatement& statement) {
    const auto prompt = statement.after("INPUT\"").value_or("");
    return first_sign(
        {sign_if(statement.spaced.starts_with("WHILE "), "WHILE"),
         sign_if(statement.code.find(']', statement.code.find('[')) != nowhere,
                 "a subscript in square brackets"),
         opening_word(statement, {"WHILE", "WEND.", "SWAP", "RANDOMIZE", "ERASE", "WIDTH",
                                  "OPTION BASE", "NULL", "WRITE", "CHAIN", "COMMON", "WAIT"}),
         sign_if(prompt.substr(std::min(prompt.find('"'), prompt.size())).starts_with("\","),
                 "a comma after the prompt of INPUT")});
}

std::string microsoft_sign(const BasicStatement& statement, const OwnNames& own) {
    for (const auto* word : {"MOD", "XOR", "EQV", "IMP"}) {
        if (has_word(statement, word, own)) {
            return word;
        }
    }
    return first_sign(
        {called_word(statement, {"SPC", "SPACE$", "HEX$", "OCT$", "INPUT$"}, own),
         sign_if(statement.has("\\"), "\\"),
         sign_if(has_microsoft_random(statement.code), "RND with no argument, or a negative one"),
         name_with_keyword(statement)});
}

std::string teletype_sign(const BasicStatement& statement) {
    constexpr std::size_t microsoft_zones = 5;
    const auto items = statement.after("PRINT").value_or("");
    const auto columns = arguments_of(items, ",");
    const auto is_title = [](std::string_view text) {
        return text.size() > 4 && text.front() == '"';
    };
    return first_sign(
        {sign_if(uses_random(statement, RandomUse::Fraction), "RND as a fraction"),
         sign_if(is_centred_heading(items), "a heading centred for a wider line than Level II's"),
         sign_if(columns.size() == microsoft_zones && std::ranges::all_of(columns, is_title),
                 "titles for five print zones"),
         sign_if(fills_string_array(statement),
                 "an array of strings, and the program has no CLEAR")});
}

std::string gw_basic_sign(const BasicStatement& statement, const OwnNames& own) {
    // On the Tandy 1000 our own BASIC has the shortest forms of these four.
    const auto has_more = [&](std::string_view word, std::size_t most) {
        return sign_if(arguments_of(statement.after(word).value_or(""), ",").size() > most, word);
    };
    const auto mode = whole_number(statement.after("SCREEN").value_or(""));
    const bool opens_for =
        statement.after("OPEN") && (statement.has("FORINPUTAS") || statement.has("FOROUTPUTAS") ||
                                    statement.has("FORAPPENDAS"));
    return first_sign(
        {sign_if(statement.code.starts_with("DEFSEG"), "DEF SEG"),
         opening_word(statement,
                      {"LOCATE", "KEY OFF.", "KEY ON.", "KEY(", "ON KEY(", "PSET(", "PRESET(",
                       "CIRCLE(", "PAINT(", "DRAW\"", "PLAY\"", "BEEP.", "PALETTE", "VIEW PRINT",
                       "BLOAD", "BSAVE", "GET(", "PUT(", "SHELL\""}),
         sign_if(statement.has("TIMER") && statement.after("RANDOMIZE") && !own.contains("TIMER"),
                 "TIMER"),
         sign_if(statement.has("CSRLIN") && !own.contains("CSRLIN"), "CSRLIN"),
         sign_if(opens_for, "OPEN with FOR"), sign_if(mode > 1, "SCREEN"), has_more("SCREEN", 1),
         has_more("COLOR", 2), statement.after("LINE(") ? has_more("LINE", 1) : ""});
}

std::string colour_or_sound_sign(const BasicStatement& statement) {
    // The SOUND of the TRS-80 Model 4 takes a tone from 0 to 7 instead.
    constexpr int lowest_hertz = 110;
    const auto note = arguments_of(statement.after("SOUND").value_or(""), ",");
    const bool sounds =
        note.size() > 1 && whole_number(note.front()).value_or(lowest_hertz) >= lowest_hertz;
    return first_sign({opening_word(statement, {"COLOR", "SCREEN0.", "SCREEN1."}),
                       sign_if(statement.after("LINE(") && statement.has(")-("), "LINE"),
                       sign_if(sounds, "SOUND")});
}

std::optional<ForeignSign> foreign_sign(const BasicStatement& statement) {
    for (const auto& [dialect, words] : foreign_words()) {
        for (const auto word : words) {
            if (auto found = opening_word(statement, {word}); !found.empty()) {
                return {{dialect, std::move(found)}};
            }
        }
    }
    if (const auto address = statement.after("SYS"); address && whole_number(*address)) {
        return {{"Commodore BASIC", "SYS"}};
    }
    if (const auto key = statement.after("GET"); key && key->size() <= 3 && key->ends_with('$')) {
        return {{"Commodore or Applesoft BASIC", "GET for a key"}};
    }
    if (statement.spaced.starts_with("PRINT AT ") && statement.has(",") && statement.has(";")) {
        return {{"Sinclair BASIC", "PRINT AT"}};
    }
    if (statement.spaced.starts_with("MAT ")) {
        return {{"a minicomputer's BASIC", "MAT"}};
    }
    if (auto word = level1_abbreviation(statement.code); !word.empty()) {
        return {{"the TRS-80's Level I BASIC", "the abbreviation " + word}};
    }
    return std::nullopt;
}

bool uses_random(const BasicStatement& statement, RandomUse use) {
    return any_call(
        statement.code, "RND", [&](std::string_view before, auto argument, std::string_view rest) {
            const auto number = whole_number(argument);
            if (number == 0 || number == 1) {
                return use == (number == 0 ? RandomUse::Zero : RandomUse::One);
            }
            const bool rounded = before.find("INT(") != nowhere;
            before = before.substr(0, before.find_last_not_of('(') + 1);
            rest.remove_prefix(std::min(rest.find_first_not_of(')'), rest.size()));
            const bool scaled = rounded && (before.ends_with('*') || rest.starts_with('*'));
            const auto operand = rest.find_first_not_of("<>=0");
            const bool compared =
                rest.find_first_of("<>") == 0 && operand != nowhere && rest[operand] == '.';
            return scaled || compared ? use == RandomUse::Fraction
                                      : number > 1 && use == RandomUse::Whole;
        });
}

std::size_t printed_width(const BasicStatement& statement) {
    std::size_t column = 0;
    for (auto item : arguments_of(statement.after("PRINT").value_or(""), ";,")) {
        if (item.starts_with("TAB(")) {
            const auto length = bracketed_length(item.substr(3));
            const auto tab = whole_number(item.substr(4, length - 2)).value_or(0);
            column = std::max(column, static_cast<std::size_t>(std::max(tab, 0)));
            item.remove_prefix(3 + length);
        }
        if (item.starts_with('"')) {
            column += static_cast<std::size_t>(std::ranges::count(item, '.'));
        }
    }
    return column;
}

}  // namespace bp

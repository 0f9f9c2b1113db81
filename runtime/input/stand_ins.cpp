#include "runtime/input/stand_ins.hpp"

#include <algorithm>
#include <array>

namespace bp {
namespace {

struct StandIn {
    std::u32string_view characters;
    std::u32string_view plain;
};
constexpr auto stand_ins = std::to_array<StandIn>({
    {U"‘’‚‛′´ʼ", U"'"},
    {U"“”„‟″«»¨", U"\""},
    {U"‐‑‒–—―−", U"-"},
    {U"\t\u00A0\u2002\u2003\u2007\u2009\u200A\u202F\u3000", U" "},
    {U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFE0F\uFEFF", U""},
    {U"\u0085\u2028\u2029", U"\r"},
    {U"…", U"..."},
    {U"×∗•·", U"*"},
    {U"÷⁄∕", U"/"},
    {U"↑ˆ", U"^"},
    {U"‹", U"<"},
    {U"›", U">"},
    {U"≤", U"<="},
    {U"≥", U">="},
    {U"≠", U"<>"},
    {U"©", U"(C)"},
    {U"®", U"(R)"},
    {U"™", U"(TM)"},
    {U"ß", U"ss"},
    {U"Æ", U"AE"},
    {U"æ", U"ae"},
    {U"Œ", U"OE"},
    {U"œ", U"oe"},
    {U"Ĳ", U"IJ"},
    {U"ĳ", U"ij"},
    {U"Þ", U"Th"},
    {U"þ", U"th"},
    {U"ﬀ", U"ff"},
    {U"ﬁ", U"fi"},
    {U"ﬂ", U"fl"},
});

/// Each starts with a plain letter, and goes on with its accented forms.
constexpr auto letter_families = std::to_array<std::u32string_view>({
    U"AÀÁÂÃÄÅĀĂĄ",  U"aàáâãäåāăą",  U"CÇĆĈĊČ", U"cçćĉċč", U"DÐĎĐ",       U"dðďđ",
    U"EÈÉÊËĒĔĖĘĚ",  U"eèéêëēĕėęě",  U"GĜĞĠĢ",  U"gĝğġģ",  U"HĤĦ",        U"hĥħ",
    U"IÌÍÎÏĨĪĬĮİ",  U"iìíîïĩīĭįı",  U"JĴ",     U"jĵ",     U"KĶ",         U"kķ",
    U"LĹĻĽĿŁ",      U"lĺļľŀł",      U"NÑŃŅŇ",  U"nñńņň",  U"OÒÓÔÕÖØŌŎŐ", U"oòóôõöøōŏő",
    U"RŔŖŘ",        U"rŕŗř",        U"SŚŜŞŠȘ", U"sśŝşšș", U"TŢŤŦȚ",      U"tţťŧț",
    U"UÙÚÛÜŨŪŬŮŰŲ", U"uùúûüũūŭůűų", U"WŴ",     U"wŵ",     U"YÝŶŸ",       U"yýÿŷ",
    U"ZŹŻŽ",        U"zźżž",
});

std::optional<std::u32string> plainer_form(char32_t character) {
    constexpr char32_t first_combining_accent = 0x0300;
    constexpr char32_t last_combining_accent = 0x036F;
    constexpr char32_t wide_offset = U'！' - U'!';
    if (character >= first_combining_accent && character <= last_combining_accent) {
        return U"";
    }
    if (character >= U'！' && character <= U'～') {
        return std::u32string(1, character - wide_offset);
    }
    for (const auto& [characters, plain] : stand_ins) {
        if (characters.find(character) != std::u32string_view::npos) {
            return std::u32string{plain};
        }
    }
    for (const auto family : letter_families) {
        if (family.find(character) != std::u32string_view::npos) {
            return std::u32string(1, family.front());
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::u32string> stand_in_for(char32_t character, const Keyboard& keyboard) {
    auto plain = plainer_form(character);
    const auto typeable = [&](char32_t each) { return keyboard.has(Key::of(each)); };
    return plain && std::ranges::all_of(*plain, typeable) ? plain : std::nullopt;
}

}  // namespace bp

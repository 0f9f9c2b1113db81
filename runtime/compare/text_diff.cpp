#include "runtime/compare/text_diff.hpp"

#include "runtime/compare/matching.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace bp {
namespace {

/// A character that is not blank, and what lies between it and the one before.
struct Glyph {
    /// The word that it is in.
    TextSpan word;
    /// From here to the end of that word.
    std::size_t rest_of_word;
    std::size_t blanks_before;
    /// If it is the first of its row: the length of the row before.
    std::optional<std::size_t> broke_after;
};

struct Glyphs {
    std::u32string_view between(std::size_t from, std::size_t to) const {
        return std::u32string_view{characters}.substr(from, to - from);
    }

    std::u32string characters;
    std::vector<Glyph> places;
    std::vector<std::size_t> word_starts;
};

Glyphs glyphs_of(const PrintedText& text) {
    Glyphs glyphs;
    std::size_t previous_length = 0;
    for (std::size_t row = 0; row < text.rows.size(); ++row) {
        const auto& cells = text.rows[row];
        std::size_t end = 0;
        for (auto start = cells.find_first_not_of(U' '); start != std::u32string::npos;
             start = cells.find_first_not_of(U' ', end)) {
            const auto previous_end = end;
            end = std::min(cells.find(U' ', start), cells.size());
            const TextSpan word{row, start, end - start};
            glyphs.word_starts.push_back(glyphs.places.size());
            glyphs.characters.append(cells, start, word.length);
            glyphs.places.push_back({word, word.length, start - previous_end, std::nullopt});
            if (previous_end == 0) {
                glyphs.places.back().broke_after = previous_length;
            }
            for (auto rest = word.length - 1; rest > 0; --rest) {
                glyphs.places.push_back({word, rest, 0, std::nullopt});
            }
        }
        previous_length = end > 0 ? end : previous_length;
    }
    return glyphs;
}

/// Pairs up the characters of equal words, and of what lies between those if it is only split in
/// another way.
std::vector<Match> match_glyphs(const Glyphs& one, const Glyphs& other) {
    std::map<std::u32string_view, char32_t> codes;
    const auto as_codes = [&codes](const Glyphs& glyphs) {
        std::u32string words;
        for (const auto start : glyphs.word_starts) {
            const auto word = glyphs.between(start, start + glyphs.places[start].word.length);
            words += codes.emplace(word, codes.size()).first->second;
        }
        return words;
    };

    std::vector<Match> matches;
    Match next{0, 0};
    const auto advance_to = [&](Match end) {
        if (one.between(next.one, end.one) == other.between(next.other, end.other)) {
            while (next.one < end.one) {
                matches.push_back({next.one++, next.other++});
            }
        }
        next = end;
    };
    if (one.characters != other.characters) {
        for (const auto word : match_characters(as_codes(one), as_codes(other))) {
            advance_to({one.word_starts[word.one], other.word_starts[word.other]});
            const auto length = one.places[next.one].word.length;
            advance_to({next.one + length, next.other + length});
        }
    }
    advance_to({one.places.size(), other.places.size()});
    return matches;
}

/// Judges the space before each pair of matching characters in turn.
class SpacingJudge {
public:
    explicit SpacingJudge(std::size_t narrowest) : narrowest_(narrowest) {}

    bool agrees(const Glyph& one, const Glyph& other) {
        if (one.broke_after && other.broke_after) {
            return std::exchange(reflowed_, false) || one.blanks_before == other.blanks_before;
        }
        if (one.broke_after || other.broke_after) {
            reflowed_ = true;
            return one.broke_after ? had_no_room(*one.broke_after, other)
                                   : had_no_room(*other.broke_after, one);
        }
        // After a break the two are in different columns, so their tabs differ.
        return reflowed_ ? (one.blanks_before > 0) == (other.blanks_before > 0)
                         : one.blanks_before == other.blanks_before;
    }

private:
    bool had_no_room(std::size_t row_length, const Glyph& unbroken) const {
        if (unbroken.blanks_before == 0) {
            return row_length >= narrowest_;
        }
        // BASIC keeps a number on one row together with the blank after it.
        return row_length + unbroken.blanks_before + unbroken.rest_of_word + 1 >= narrowest_;
    }

    std::size_t narrowest_;
    bool reflowed_ = false;
};

/// Adds the words that the characters from `from` up to `to` are in. They come in order.
void mark_words(const Glyphs& glyphs, std::size_t from, std::size_t to, TextSpans& words) {
    for (auto at = from; at < to; ++at) {
        if (const auto& word = glyphs.places[at].word; words.empty() || words.back() != word) {
            words.push_back(word);
        }
    }
}

}  // namespace

TextDifferences find_differences(const PrintedText& first, const PrintedText& second) {
    const auto one = glyphs_of(first);
    const auto other = glyphs_of(second);
    TextDifferences found;
    Match next{0, 0};
    const auto mark_until = [&](Match end) {
        mark_words(one, next.one, end.one, found.in_first);
        mark_words(other, next.other, end.other, found.in_second);
    };
    SpacingJudge judge{std::min(first.width, second.width)};
    for (const auto match : match_glyphs(one, other)) {
        const bool follows = match.one == next.one && match.other == next.other;
        const bool misplaced =
            !judge.agrees(one.places[match.one], other.places[match.other]) && follows;
        const Match after{match.one + 1, match.other + 1};
        mark_until(misplaced ? after : match);
        next = after;
    }
    mark_until({one.places.size(), other.places.size()});
    return found;
}

}  // namespace bp

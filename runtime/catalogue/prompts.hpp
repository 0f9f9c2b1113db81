#pragma once

#include "core/descriptor/descriptor.hpp"

namespace bp {

/// What a machine's systems print when they wait for the user, from its hints `prompts.*`.
/// docs/descriptors.md gives the patterns.
class Prompts {
public:
    /// Those of all the built-in machines.
    Prompts();
    /// A machine that gives none has those of all the built-in ones.
    explicit Prompts(const Descriptor& machine);

    /// How much of the start of `line` is a prompt for a command, given the line `before` it.
    std::size_t length(std::u32string_view before, std::u32string_view line) const;
    /// Whether a screen's `line` is such a prompt, with at most a cursor after it.
    bool awaits_command(std::u32string_view before, std::u32string_view line) const;
    /// Whether `line` is the first of a prompt that has two.
    bool heads_prompt(std::u32string_view line, std::u32string_view next) const;
    /// Whether the line is a prompt that many a program prints too.
    bool is_doubtful(std::u32string_view line) const;
    /// Whether the line asks what Enter alone answers, such as the date.
    bool is_question(std::u32string_view line) const;

private:
    using Patterns = std::vector<std::u32string>;
    void add(const Descriptor& machine);

    Patterns commands_;
    Patterns doubtful_;
    Patterns questions_;
};

}  // namespace bp
